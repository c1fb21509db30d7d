import { post, say } from "./server.js";

for (const button of document.querySelectorAll("[data-kind]")) {
  button.addEventListener("click", async () => {
    try {
      const { file } = await post("/new", { kind: button.dataset.kind });
      location.href = `/?${new URLSearchParams({ file })}`;
    } catch (error) {
      say(error.message, true);
    }
  });
}
