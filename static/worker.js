// Starts the page's program as a worker. A failure is thrown outside the promise, where the page hears of it.
const startProgram = () => import(String(new URL("page.js", location.href))).then((glue) => glue.default());
startProgram().catch((/** @type {unknown} */ cause) => {
  setTimeout(() => {
    throw cause;
  });
});
