// Keeps the features and the results in step with the request.

import { afterTyping, newestOnly, remaining } from "./api.js";
import { closeCalculation } from "./calculation.js";
import { byId } from "./dom.js";
import { showFacets } from "./facets.js";
import { showError, showForm, showShaft } from "./form.js";
import { counted } from "./format.js";
import { showPicker } from "./picker.js";
import { clearProblem, showConflict, showRefusal } from "./problem.js";
import { product } from "./product.js";
import { forSolver } from "./request.js";
import { hideResults, showResults } from "./results.js";
import { loadRows } from "./rows.js";
import { state } from "./state.js";

const run = newestOnly();
let asked = null;

/** What is on show belongs to earlier inputs until the answer comes, so it is dimmed and cannot be used. */
function setBusy(busy) {
  byId("configure").setAttribute("aria-busy", busy);
  byId("problem").inert = byId("table").inert = byId("plot").inert = busy;
}

export function showConfigure(typing) {
  showForm();
  const { request, accept, supply, gears, measure } = state;
  const question = JSON.stringify([request, accept, supply, gears, measure]);
  if (question === asked) return showResults();
  asked = question;
  // The server works while the page redraws.
  run((signal) => solve(state, typing, signal), finish, refuse);
  closeCalculation();
  showFacets();
  showPicker();
  setBusy(true);
}

/** Another view is shown, so a running question is withdrawn. */
export function leaveConfigure() {
  if (byId("configure").getAttribute("aria-busy") !== "true") return;
  asked = null;
  run();
}

/** The values that are left come first, as they are quick. */
async function solve(asking, typing, signal) {
  await afterTyping(typing, signal);
  const left = await remaining(forSolver(asking.request), asking.accept, signal);
  signal.throwIfAborted();
  showError(null);
  showShaft(left?.shaft ?? []);
  showFacets(left?.options ?? null);
  byId("count").textContent = countText(left);
  return left?.conflict ? left : { ...(await loadRows(asking, left?.options, signal)), notes: left?.notes ?? [] };
}

function countText(left) {
  if (!left) return "Too many configurations to count; choose more to see which values are left";
  const including = product.foreign || left.conflict ? "" : ", counting every option";
  return counted(left.count, "complete configuration") + including;
}

function finish(found) {
  setBusy(false);
  if (found.conflict) {
    hideResults();
    showConflict(found.conflict);
  } else {
    clearProblem();
    showResults(found);
  }
}

function refuse(error) {
  // The server may answer next time.
  asked = null;
  setBusy(false);
  hideResults();
  showShaft([]);
  showFacets(null);
  byId("count").textContent = "";
  showRefusal(error, showError(error));
}
