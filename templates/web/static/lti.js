// Takes a chosen assignment back to the LMS, which waits for it in the frame that it launched.
// If cookies were blocked there, this is a window that the frame opened.
"use strict";
(() => {
  const form = document.getElementById("lti-return");
  let relay = null;
  try {
    relay = opener?.document.getElementById("lti-relay");
  } catch {
    // The LMS itself opened this window.
  }
  if (!relay) return form.submit();
  relay.action = form.action;
  relay.elements.JWT.value = form.elements.JWT.value;
  opener.addEventListener("pagehide", () => close());
  relay.submit();
})();
