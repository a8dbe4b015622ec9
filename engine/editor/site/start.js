// Loads the site, or says why it cannot run. It is no module, and is written for old browsers, so that it runs anyway.
(function () {
  const waiting = /** @type {HTMLElement} */ (document.getElementById("waiting"));

  function obstacle() {
    if (location.protocol === "file:")
      return (
        "A browser does not run fmap from a file: it needs a web server, though any will do. In this folder, run " +
        "“python3 -m http.server -b 127.0.0.1” and open the address that it prints."
      );
    if (typeof WebAssembly === "undefined")
      return "fmap needs WebAssembly, which this browser lacks or has turned off.";
    const needs = ["Worker", "CompressionStream", "ResizeObserver", "HTMLDialogElement"];
    if (needs.some((name) => !(name in window)) || !("toSorted" in Array.prototype))
      return "This browser is too old for fmap, which needs Chrome or Edge 110, Firefox 121, Safari 16.4, or later.";
  }

  /** @param {string} words */
  function refuse(words) {
    waiting.textContent = words;
    waiting.setAttribute("role", "alert");
  }

  const why = obstacle();
  if (why) return refuse(why);
  // The engine is fetched while the page's modules are.
  for (const name of ["parts", "main"]) {
    const script = Object.assign(document.createElement("script"), { type: "module", src: `../site/${name}.js` });
    script.onerror = () => refuse("fmap could not be fetched. Check the connection, and reload the page.");
    document.head.append(script);
  }
})();
