import { controlFor, reveal, showForm } from "./form.js";
import { address, post, request, say } from "./server.js";
import { sheetReady, showSheet } from "./sheet.js";

const byId = (id) => document.getElementById(id);
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const unsent = new Map();
const awaited = new Map(); // for each path being typed, the version of the state that will hold it
let sending = Promise.resolve();
let state = null;
let timer;

function problemItem(problem) {
  const item = document.createElement("li");
  const place = [problem.line ? `${problem.file}, line ${problem.line}` : problem.file, problem.key];
  const control = problem.field && controlFor(problem.field);
  const where = document.createElement(control ? "button" : "b");
  where.textContent = place.filter(Boolean).join(": ");
  if (control) {
    where.addEventListener("click", () => {
      reveal(control);
      control.focus();
    });
  }
  const [message, ...pointer] = problem.message.split("\n");
  item.append(where, `: ${message}`);
  const excerpt = pointer.length ? pointer.join("\n") : control ? "" : problem.source;
  if (excerpt) item.append(Object.assign(document.createElement("pre"), { textContent: excerpt }));
  return item;
}

function showProblems(title, problems) {
  byId("problems").hidden = !title;
  byId("problems-title").textContent = title;
  byId("problems").querySelector("ul").replaceChildren(...problems.map(problemItem));
  document.body.classList.toggle("stale", Boolean(title));
  byId("download").disabled = Boolean(title);
  if (title) {
    byId("result").className = "";
    byId("verdict").textContent = state?.html ? "OUT OF DATE" : "NO SHEET";
    byId("governing").textContent = "";
  }
}

function show() {
  for (const [path, version] of awaited) if (state.version >= version) awaited.delete(path);
  document.body.classList.toggle("busy", awaited.size > 0);
  showSheet(state.html);
  showForm(state, awaited);
  const others = state.failed.filter((name) => name !== state.governing);
  byId("result").className = { OK: "ok", "NOT OK": "not-ok" }[state.verdict] ?? "";
  byId("verdict").textContent = `${state.verdict} ${state.utilisation}`.trim();
  byId("governing").textContent = state.governing + (others.length ? ` · failed: ${others.join("; ")}` : "");
  const title = state.html ? "The sheet below is out of date, until this is put right:" : "There is no sheet yet:";
  showProblems(state.problems.length ? title : "", state.problems);
  byId("save").hidden = !state.groups.length;
  byId("save").disabled = byId("discard").hidden = !state.edited.length && !awaited.size;
  byId("file").classList.toggle("unsaved", state.edited.length > 0);
}

async function follow() {
  await sheetReady;
  for (let after = ""; ; ) {
    try {
      const response = await request(address("/state", { after }));
      if (response.status === 204) continue;
      state = await response.json();
      after = state.version;
      show();
    } catch (error) {
      showProblems(error.message, []);
      after = "";
      await pause(1000);
    }
  }
}

// One request at a time, so that an older value never overtakes a newer one.
function send() {
  clearTimeout(timer);
  sending = sending.then(async () => {
    if (!unsent.size) return;
    const typed = Object.fromEntries(unsent);
    unsent.clear();
    try {
      const { version } = await post("/edit", typed);
      for (const path of Object.keys(typed)) if (!unsent.has(path)) awaited.set(path, version);
      if (state.version >= version) show();
    } catch (error) {
      for (const [path, text] of Object.entries(typed)) if (!unsent.has(path)) unsent.set(path, text);
      say(error.message, true);
    }
  });
  return sending;
}

async function act(action) {
  try {
    await send();
    if (!unsent.size) say((await action()) ?? "");
  } catch (error) {
    say(error.message, true);
  }
}

async function download() {
  say("Making the PDF…");
  const pdf = await (await request(address("/sheet.pdf"))).blob();
  const name = byId("file").textContent.replace(/\.\w+$/, ".pdf");
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(pdf), download: name }).click();
  return `Downloaded ${name}${state.edited.length ? ", with your unsaved changes" : ""}.`;
}

const save = () => act(async () => (await post("/save")).message);

byId("form").addEventListener("input", ({ target }) => {
  unsent.set(target.name, target.value);
  awaited.set(target.name, Infinity);
  byId("save").disabled = false;
  document.body.classList.add("busy");
  say("");
  clearTimeout(timer);
  timer = setTimeout(send, 200);
});
byId("form").addEventListener("change", send);
byId("form").addEventListener("submit", (event) => event.preventDefault());
byId("save").addEventListener("click", save);
byId("download").addEventListener("click", () => act(download));
byId("discard").addEventListener("click", () => {
  unsent.clear();
  act(async () => {
    awaited.clear();
    return (await post("/discard")).message;
  });
});
addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") {
    event.preventDefault();
    save();
  }
});
addEventListener("beforeunload", (event) => {
  if (state?.edited.length || unsent.size) event.preventDefault();
});
follow();
