/** What the site's own scripts can call. No call ever throws. */
interface Colophon {
  /**
   * Reports an event to every tag of the page. Parameters have their flat names, such as
   * `search_term`. An id pairs it with the server's event, and keeps it from firing twice.
   * There with any behaviour.
   */
  track(name: string, params?: Record<string, unknown>, id?: string): void;

  /**
   * Sets the page's content. Straight after `history.pushState` it is part of that page view.
   * There with the behaviour `api`.
   */
  setContent(content: Colophon.Content): void;

  /** Tells all tags the visitor's choice, and keeps it for later pages. There with `api` or consent settings. */
  consent(choice: Partial<Record<Colophon.ConsentKey, "granted" | "denied" | boolean>>): void;

  /** Stops all tracking in this browser; `false` allows it again from the next page. There with `opt-out`. */
  optOut(out?: boolean): void;

  /** Tells whether this browser has opted out. There with `opt-out`. */
  isOptedOut(): boolean;

  /** Hands over the `web-vitals` module, if it is not the global `webVitals`. There with `vitals`. */
  vitals(library: object): void;
}

declare namespace Colophon {
  type ConsentKey =
    | "analytics_storage"
    | "ad_storage"
    | "ad_user_data"
    | "ad_personalization"
    | "functionality_storage"
    | "personalization_storage"
    | "security_storage";

  /** What Java's `Content.toJson()` writes. Dates are ISO 8601. */
  interface Content {
    source?: string;
    id?: string;
    type?: string;
    title?: string;
    slug?: string;
    description?: string;
    locale?: string;
    status?: "published" | "draft" | "changed" | "archived";
    category?: string;
    categories?: string[];
    tags?: string[];
    author?: { id?: string; name?: string };
    publishDate?: string;
    updateDate?: string;
    blocks?: { position: number; type?: string; variation?: string; id?: string }[];
    product?: { sku?: string; price?: number; currency?: string; brand?: string };
    custom?: Record<string, unknown>;
    [key: string]: unknown;
  }
}

declare var colophon: Colophon;
