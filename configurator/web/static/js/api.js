// Calls to the server. A refusal becomes an Error with the `field` at fault.

export async function send(path, body, type, signal) {
  const response = await fetch(path, { method: "POST", body, headers: { "Content-Type": type }, signal }).catch(() => {
    throw new Error("The server does not answer. Is configurator serve still running?");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
  throw Object.assign(new Error(refusal.detail), {
    kind: refusal.error,
    field: refusal.field,
    reason: refusal.message,
  });
}

export const post = (path, content, signal) => send(path, JSON.stringify(content), "application/json", signal);

export const ask = async (path, content, signal) => (await post(path, content, signal)).json();

const TYPING_MS = 350;
const KEPT = 100;
const answers = new Map();

function tooWide(error) {
  if (error.kind !== "limit") throw error;
  return null;
}

/**
 * The values that are left, or null if that is past the server's limits; `find`, with its defaults, may still answer.
 * Undo, the picker and its reasons ask the same again and again, so answers are kept. A question that nobody waits for
 * any more is withdrawn, which stops its solve.
 */
export function remaining(request, accept, signal) {
  const key = JSON.stringify([request, accept]);
  if (!answers.has(key)) {
    const asked = { waiting: 0, withdrawal: new AbortController() };
    asked.answer = ask("internal/remaining", { request, accept }, asked.withdrawal.signal).catch(tooWide);
    asked.answer.then(
      () => (asked.done = true),
      () => answers.get(key) === asked && answers.delete(key),
    );
    answers.set(key, asked);
    if (answers.size > KEPT) answers.delete(answers.keys().next().value);
  }
  const asked = answers.get(key);
  asked.waiting += 1;
  signal.addEventListener("abort", () => {
    if (--asked.waiting || asked.done) return;
    answers.delete(key);
    asked.withdrawal.abort();
  });
  return asked.answer;
}

/** Waits for the next keystroke, which would make this question needless. */
export async function afterTyping(typing, signal) {
  if (typing) await new Promise((resume) => setTimeout(resume, TYPING_MS));
  signal.throwIfAborted();
}

/** Runs jobs of which only the newest may show its answer: an older one would be about other inputs. */
export function newestOnly() {
  let current = new AbortController();
  return async (work, show, fail) => {
    current.abort();
    const { signal } = (current = new AbortController());
    if (!work) return;
    try {
      const answer = await work(signal);
      if (!signal.aborted) show(answer);
    } catch (error) {
      if (!signal.aborted) fail(error);
    }
  };
}
