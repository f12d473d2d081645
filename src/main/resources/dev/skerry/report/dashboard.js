// Starts the dashboard. Each reply is the whole present state, so a reload or a lost connection loses nothing.
import { card, html, note } from "./dom.js";
import { embedded, markDrawn, pageFor } from "./pages.js";

const PATIENCE_MILLIS = 10_000;
const { guarded, refreshMillis } = embedded();
const main = document.querySelector("main");
const alert = main.appendChild(html("p", { id: "connection", class: "alert", role: "status", hidden: "" }));
let page, subject, shownDetail, state;

class Refused extends Error {}

/** A fragment never reaches a server or its logs. It is taken out of the address, and kept for this tab alone. */
function keepTokenFromAddress() {
  const token = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B")).get("token");
  if (!token) return;
  if (/^[!-~]+$/.test(token)) sessionStorage.setItem("token", token);
  history.replaceState(null, "", location.pathname);
}

function askForToken(message) {
  const input = html("input", { type: "password", "aria-label": "Token", required: "", pattern: "[!-~]+", size: 40 });
  const form = html("form", { class: "line" }, input, html("button", {}, "Watch"));
  const prompt = card({ id: "sign-in", title: "This search needs its token" }, note(message), form);
  main.prepend(prompt);
  input.focus();
  return new Promise((resolve) =>
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      sessionStorage.setItem("token", input.value);
      prompt.remove();
      resolve();
    }),
  );
}

async function get(path) {
  const token = sessionStorage.getItem("token");
  const headers = token ? { Authorization: `Bearer ${token}` } : {};
  const reply = await fetch(path, { headers, signal: AbortSignal.timeout(PATIENCE_MILLIS) });
  if (reply.status === 401) throw new Refused();
  if (!reply.ok) throw new Error(`${path} answered ${reply.status}`);
  return reply.json();
}

/** The view, and its detail if that has changed; null if the server cannot be reached. */
async function fetchNews() {
  try {
    const view = await get("api/view");
    return { view, detail: view.detailKey === shownDetail ? undefined : await get("api/detail") };
  } catch (error) {
    if (error instanceof Refused) {
      await askForToken("That token was refused.");
      return fetchNews();
    }
    // What answers next may be another search, whose keys mean something else.
    shownDetail = undefined;
    return null;
  }
}

async function show({ view, detail }) {
  // The next search at this address may be of another problem.
  const now = `${view.kind} ${view.problem?.name}`;
  if (now !== subject) {
    page?.element.remove();
    page = pageFor(view);
    main.append(page.element);
    shownDetail = undefined;
  }
  [subject, state] = [now, view.state];
  page.update(view);
  if (detail) {
    // It may be older than the view, and is then asked for again.
    shownDetail = detail.key;
    await page.showDetail(detail.content);
  }
  markDrawn();
}

async function refresh() {
  const news = await fetchNews();
  setTimeout(refresh, refreshMillis);
  alert.hidden = news !== null;
  alert.textContent =
    state === "finished"
      ? "The search has finished. Its folder holds the report."
      : "No connection: the search has ended, or cannot be reached. This is the last that was seen. Trying again…";
  if (news) await show(news);
}

keepTokenFromAddress();
if (guarded && !sessionStorage.getItem("token"))
  await askForToken("It is the value of SKERRY_HTTP_TOKEN where the search was started.");
await refresh();
