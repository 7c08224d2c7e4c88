// Tells the LMS that registration is over. The message holds nothing, so any origin may read it.
"use strict";
document.getElementById("lti-close").addEventListener("click", () => {
  (opener ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
