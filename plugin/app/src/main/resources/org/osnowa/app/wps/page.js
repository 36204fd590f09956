// A WPS client for the page. What users and the server say goes into the document only as text.
const WPS = "http://www.opengis.net/wps/1.0.0";
const OWS = "http://www.opengis.net/ows/1.1";
const POLL_MILLISECONDS = 300;
const MOST_FAILED_POLLS = 10;

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
function find(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(selector);
  }
  return found;
}

const form = find("#job", HTMLFormElement);
const words = form.dataset;
const chooser = find("#chooser", HTMLInputElement);
const drop = find("#drop", HTMLElement);
const replaced = find("#replaced", HTMLElement);
const inputs = find("#inputs", HTMLFieldSetElement);
const stopButton = find("#stop", HTMLButtonElement);
const progress = find("#progress", HTMLProgressElement);
const problem = find("#problem", HTMLElement);
const results = find("#results", HTMLElement);
const language = document.documentElement.lang;

/** @type {File[]} */
let files = [];
let stopping = new AbortController();

function chosenAnalysis() {
  return find(`#${find("[name=analysis]:checked", HTMLInputElement).value}`, HTMLElement);
}

/** Results must not stand under files or options other than their own. */
function clearOutcome() {
  problem.hidden = true;
  results.hidden = true;
}

/** @param {File[]} chosen */
function setFiles(chosen) {
  files = chosen;
  replaced.textContent = "";
  clearOutcome();
  const items = files.map((file) => {
    const remove = document.createElement("button");
    remove.type = "button";
    remove.textContent = words.remove ?? "";
    remove.addEventListener("click", () => setFiles(files.filter((other) => other !== file)));
    const item = document.createElement("li");
    item.append(file.name, remove);
    return item;
  });
  find("#files", HTMLElement).replaceChildren(...items);
}

/**
 * A file that is added again replaces its earlier copy, which would otherwise count twice. It keeps its place,
 * since the order of the files may be that of the epochs.
 * @param {File[]} added
 */
function addFiles(added) {
  const known = added.filter((file) => files.some((other) => other.name === file.name));
  setFiles([
    ...files.map((file) => known.find((other) => other.name === file.name) ?? file),
    ...added.filter((file) => !known.includes(file)),
  ]);
  if (known.length > 0) {
    replaced.textContent = `${words.replaced} ${known.map((file) => file.name).join(", ")}`;
  }
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ""));
    reader.onerror = () => reject(new Error(`${words.unreadable} ${file.name}`));
    reader.readAsDataURL(file);
  });
}

/**
 * @param {HTMLElement} analysis
 * @param {string[]} outputs
 */
async function executeRequest(analysis, outputs) {
  const xml = document.implementation.createDocument(WPS, "wps:Execute");
  /** @type {(name: string, content: (Node | string)[], attributes?: Record<string, string>) => Element} */
  const element = (name, content, attributes = {}) => {
    const made = xml.createElementNS(name.startsWith("ows:") ? OWS : WPS, name);
    for (const [key, value] of Object.entries(attributes)) {
      made.setAttribute(key, value);
    }
    // XML cannot hold control characters.
    made.append(...content.map((part) => (typeof part === "string" ? part.replace(/\p{Cc}/gu, " ") : part)));
    return made;
  };
  /** @param {string} name */
  const identifier = (name) => element("ows:Identifier", [name]);
  /** @type {(name: string, value: string) => Element} */
  const literal = (name, value) =>
    element("wps:Input", [identifier(name), element("wps:Data", [element("wps:LiteralData", [value])])]);

  const given = element("wps:DataInputs", [literal("language", language)]);
  for (const field of [...analysis.querySelectorAll("input"), ...analysis.querySelectorAll("select")]) {
    if (field.value.trim() && !field.matches("[type=checkbox]:not(:checked)")) {
      given.append(literal(field.name, field.value));
    }
  }
  for (const file of files) {
    const data = element("wps:Data", [element("wps:ComplexData", [await base64(file)], { encoding: "base64" })]);
    given.append(element("wps:Input", [identifier("files"), element("ows:Title", [file.name]), data]));
  }
  const wanted = outputs.map((output) => element("wps:Output", [identifier(output)], { asReference: "true" }));
  const response = element("wps:ResponseDocument", wanted, { storeExecuteResponse: "true", status: "true" });
  xml.documentElement.setAttribute("service", "WPS");
  xml.documentElement.setAttribute("version", "1.0.0");
  xml.documentElement.append(
    identifier(analysis.dataset.process ?? ""),
    given,
    element("wps:ResponseForm", [response]),
  );
  return xml;
}

/**
 * The server's status document, or null if none came. A refusal is thrown.
 * @param {string} address
 * @param {RequestInit} [request]
 */
async function ask(address, request) {
  const answer = await fetch(`${address}?language=${language}`, { cache: "no-store", ...request }).catch(() => null);
  const xml = new DOMParser().parseFromString((await answer?.text().catch(() => "")) ?? "", "text/xml");
  const refusal = xml.getElementsByTagNameNS(OWS, "ExceptionText")[0];
  if (refusal) {
    throw new Error(refusal.textContent ?? "");
  }
  return xml.documentElement.hasAttribute("statusLocation") ? xml : null;
}

/**
 * @param {string | undefined} state
 * @param {string | null} [percent]
 */
function show(state, percent) {
  find("#state", HTMLElement).textContent = state ?? "";
  progress.hidden = !state;
  if (percent) {
    progress.setAttribute("value", percent);
  } else {
    progress.removeAttribute("value");
  }
}

/**
 * Runs the job, and gives the address of its outputs.
 * @param {Document} request
 * @param {AbortSignal} stopped
 */
async function execute(request, stopped) {
  const body = new XMLSerializer().serializeToString(request);
  let status = await ask("wps", { method: "POST", headers: { "Content-Type": "text/xml" }, body, signal: stopped });
  if (!status) {
    throw new Error(words.noAnswer);
  }
  // The server's own link may lead through a proxy that this browser does not use.
  const run = `wps/runs/${status.documentElement.getAttribute("statusLocation")?.split("/").pop()}`;
  stopped.addEventListener("abort", () => fetch(run, { method: "DELETE", keepalive: true }).catch(() => null));
  let failed = 0;
  while (!status?.getElementsByTagNameNS(WPS, "ProcessSucceeded").length) {
    const started = status?.getElementsByTagNameNS(WPS, "ProcessStarted")[0];
    show(started ? words.running : words.waiting, started?.getAttribute("percentCompleted"));
    await new Promise((resume) => setTimeout(resume, POLL_MILLISECONDS));
    stopped.throwIfAborted();
    status = await ask(run, { signal: stopped });
    failed = status ? 0 : failed + 1;
    if (failed > MOST_FAILED_POLLS) {
      throw new Error(words.noAnswer);
    }
  }
  return run;
}

/** @param {HTMLElement} analysis */
async function analyse(analysis) {
  if (files.length === 0 && "needsFiles" in analysis.dataset) {
    throw new Error(words.noFiles);
  }
  // Base64 takes four bytes for three.
  if ((4 / 3) * files.reduce((sum, file) => sum + file.size, 0) > Number(words.largest)) {
    throw new Error(words.tooLarge);
  }
  show(words.sending);
  const outputs = ["geopackage", "report", ...("hasList" in analysis.dataset ? ["coordinates"] : [])];
  const run = await execute(await executeRequest(analysis, outputs), stopping.signal);
  for (const link of results.querySelectorAll("a")) {
    link.hidden = !outputs.includes(link.id);
    link.href = `${run}/${link.id}`;
  }
  const stem = `${files[0]?.name.replace(/\.[^.]*$/, "") || "osnowa"}-${analysis.id}`;
  find("#geopackage", HTMLAnchorElement).download = `${stem}.gpkg`;
  find("#coordinates", HTMLAnchorElement).download = `${stem}.txt`;
  // A new frame never shows the last run's report, and adds nothing to the browser's history.
  const shown = find("#preview", HTMLIFrameElement);
  const frame = /** @type {HTMLIFrameElement} */ (shown.cloneNode());
  frame.src = `${run}/report`;
  shown.replaceWith(frame);
  results.hidden = false;
  results.scrollIntoView();
}

/** @param {boolean} busy */
function setBusy(busy) {
  inputs.disabled = busy;
  find("#run", HTMLButtonElement).disabled = busy;
  stopButton.hidden = !busy;
  show("");
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  // The browser's own check would also stop at the fields of the other analyses.
  if (![...chosenAnalysis().querySelectorAll("input")].every((field) => field.reportValidity())) {
    return;
  }
  clearOutcome();
  setBusy(true);
  try {
    await analyse(chosenAnalysis());
  } catch (failure) {
    problem.textContent = failure instanceof Error ? failure.message : String(failure);
    problem.hidden = stopping.signal.aborted;
    problem.scrollIntoView({ block: "nearest" });
  }
  stopping = new AbortController();
  setBusy(false);
});
form.addEventListener("input", () => {
  clearOutcome();
  for (const section of form.querySelectorAll("section")) {
    section.hidden = section !== chosenAnalysis();
  }
});
stopButton.addEventListener("click", () => stopping.abort());
window.addEventListener("pagehide", () => inputs.disabled && stopping.abort());
chooser.addEventListener("change", () => {
  addFiles([...(chooser.files ?? [])]);
  chooser.value = "";
});
// Files can be dropped anywhere on the page. Otherwise the browser would leave the page to open them.
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  drop.classList.add("ready");
});
document.addEventListener("dragleave", () => drop.classList.remove("ready"));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  drop.classList.remove("ready");
  if (!inputs.disabled) {
    addFiles([...(event.dataTransfer?.files ?? [])]);
  }
});
