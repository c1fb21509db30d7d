// Requests to the preview server, for the file in this page's address.
export function address(path, extra = {}) {
  const query = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(extra)) query.set(name, value);
  return `${path}?${query}`;
}

export async function request(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Error("The preview has stopped. Start calcsheet preview again.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function post(path, body = {}) {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  return (await request(address(path), options)).json();
}

export function say(text, isError = false) {
  const message = document.getElementById("message");
  message.textContent = text;
  message.classList.toggle("bad", isError);
}
