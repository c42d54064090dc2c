/// <reference path="../../main/js/colophon.d.ts" />

colophon.track("search", { search_term: "rye" }, "search-1");
colophon.setContent({ id: "rye", type: "post", author: { name: "The Test Kitchen" } });
colophon.consent({ analytics_storage: "granted", ad_storage: false });
window.colophon.optOut(!colophon.isOptedOut());

// @ts-expect-error A consent key that is misspelt does not compile.
colophon.consent({ analytic_storage: "granted" });

// @ts-expect-error Nor does a status that the model lacks.
colophon.setContent({ status: "live" });
