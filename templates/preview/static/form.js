// The form, built from the groups of fields that the server describes.
const form = document.getElementById("form");
const WORDS = { true: "Yes", false: "No" };
let builtFor = "";

const copyOf = (id) => document.getElementById(id).content.firstElementChild.cloneNode(true);
export const controlFor = (path) => document.getElementById(`field-${path}`);

// A datalist shows only what matches the text so far. This arrow shows the whole catalogue.
function makePicker(field, input) {
  const picker = Object.assign(document.createElement("select"), { className: "picker", tabIndex: -1 });
  picker.setAttribute("aria-label", `Catalogue for ${field.label}`);
  picker.append(...field.choices.map((choice) => new Option(choice)));
  picker.addEventListener("focus", () => (picker.value = input.value));
  picker.addEventListener("input", (event) => {
    event.stopPropagation();
    input.value = picker.value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return picker;
}

// The advice on what to type in a file is no help beside an empty field.
const forForm = ({ message }) => (/^missing\. Add (\w+ =|a \[)/.test(message) ? "A value is needed here." : message);

function makeControl(field, row) {
  if (field.control === "lines") return document.createElement("textarea");
  if (field.control === "select") {
    const select = document.createElement("select");
    const usual = WORDS[field.default] ?? field.default;
    select.add(new Option(usual ? `${usual} (default)` : "", ""));
    for (const choice of field.choices) select.add(new Option(WORDS[choice] ?? choice, choice));
    return select;
  }
  const input = Object.assign(document.createElement("input"), { placeholder: field.default, spellcheck: false });
  if (field.choices.length) {
    const list = Object.assign(document.createElement("datalist"), { id: `choices-${field.path}` });
    list.append(...field.choices.map((choice) => new Option(choice)));
    row.append(list, makePicker(field, input));
    input.setAttribute("list", list.id);
  }
  return input;
}

function makeField(field) {
  const row = copyOf("field");
  const control = Object.assign(makeControl(field, row), { id: `field-${field.path}`, name: field.path });
  row.querySelector("label").htmlFor = control.id;
  row.querySelector("label").after(control);
  row.querySelector(".label").textContent = field.label;
  row.querySelector("i").textContent = field.symbol?.[0] ?? "";
  row.querySelector("sub").textContent = field.symbol?.[1] ?? "";
  row.querySelector(".help").textContent = field.help;
  for (const part of ["help", "error"]) row.querySelector(`.${part}`).id = `${part}-${field.path}`;
  control.setAttribute("aria-describedby", `error-${field.path} help-${field.path}`);
  return row;
}

function makeGroup(group) {
  const details = copyOf("group");
  const [main, more] = details.querySelectorAll(".fields");
  const anyProminent = group.fields.some((field) => field.prominent);
  details.open = group.open;
  details.querySelector("summary").textContent = group.title;
  for (const field of group.fields) (field.prominent || !anyProminent ? main : more).append(makeField(field));
  more.parentElement.hidden = !more.children.length;
  details.querySelector(".hint").textContent = group.hint;
  const remove = details.querySelector(".remove");
  remove.hidden = !group.removable;
  remove.addEventListener("click", () => {
    for (const control of details.querySelectorAll("[name]")) {
      control.value = "";
      control.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  return details;
}

export function reveal(control) {
  for (let details = control.closest("details"); details; details = details.parentElement.closest("details")) {
    details.open = true;
  }
}

// `keep` holds the paths whose typing the server has not yet answered.
export function showForm(state, keep) {
  const fields = state.groups.flatMap((group) => group.fields);
  const layout = fields.map((field) => field.path + field.label).join();
  if (layout !== builtFor) form.replaceChildren(...state.groups.map(makeGroup));
  builtFor = layout;
  form.hidden = !fields.length;
  for (const field of fields) {
    const control = controlFor(field.path);
    const row = control.closest(".field");
    const value = state.values[field.path];
    if (control.options && ![...control.options].some((option) => option.value === value)) {
      control.add(new Option(value, value));
    }
    const typing = control === document.activeElement && control.value.trim() === value.trim();
    if (!keep.has(field.path) && !typing) control.value = value;
    const mistakes = state.problems.filter((problem) => problem.field === field.path).map(forForm);
    if (field.path in state.clashes) {
      mistakes.push(`The file on disk now has "${state.clashes[field.path]}" here. Save will put your version in a copy.`);
    }
    const text = mistakes.join(" ");
    row.querySelector(".error").textContent = text.charAt(0).toUpperCase() + text.slice(1);
    row.querySelector(".unit").textContent = field.unit && `(${field.unit})`;
    row.classList.toggle("edited", state.edited.includes(field.path));
    control.setAttribute("aria-invalid", String(mistakes.length > 0));
    if (mistakes.length) reveal(control);
  }
}
