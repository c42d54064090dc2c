/** @fileoverview The consent banner. Colophon keeps the choice, for the browser and the server. */

const banner = document.getElementById("banner");

if (banner) {
  banner.hidden = document.cookie.includes("colophon_consent=");
  document.getElementById("reconsider")?.addEventListener("click", () => (banner.hidden = false));
  banner.querySelectorAll("button").forEach((button) =>
    button.addEventListener("click", () => {
      const choice = button.value === "granted" ? "granted" : "denied";
      colophon.consent({
        analytics_storage: choice,
        ad_storage: choice,
        ad_user_data: choice,
        ad_personalization: choice,
      });
      banner.hidden = true;
    }),
  );
}
