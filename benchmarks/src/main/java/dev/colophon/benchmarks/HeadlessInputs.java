package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Made-up answers of about 30 KB, as a list page would ask for them: ten posts, each with an
 * author, a category, tags, an image, and rich text that embeds a block. The formats differ in how
 * much they spend on a paragraph, so the number of paragraphs does too.
 */
final class HeadlessInputs {
  /** The GROQ query follows the author and the categories. */
  static final byte[] SANITY =
      posts(
          """
          {"query":"*[_type == 'post'][0...10]{..., author->, categories[]->}","result":[%s],"ms":12}""",
          """
          {"_createdAt":"2026-01-05T10:00:00Z","_id":"6f1c2a90-3b7e-4d55-9a10-2c8e5b7d400#","_rev":"Qk3v8ZpT1mYc7RwLx2Hn0#","_type":"post",\
          "_updatedAt":"2026-02-11T08:30:00Z","title":"Salt & sourdough, part #","slug":{"_type":"slug","current":"sourdough-#"},"excerpt":"~",\
          "publishedAt":"2026-01-05T09:30:00.000Z","tags":["bread","weekend"],\
          "author":{"_id":"author-kitchen","_type":"author","name":"The Test Kitchen","slug":{"_type":"slug","current":"kitchen"}},\
          "categories":[{"_id":"category-baking","_type":"category","title":"Baking"}],\
          "mainImage":{"_type":"image","alt":"A loaf","asset":{"_ref":"image-0a1b2c3d4e5f60718293a4b5c6d7e8f90a1b2c3#-1600x900-jpg","_type":"reference"}},\
          "body":[@,{"_key":"9e8d7c6b5a4f","_type":"newsletterBox","title":"Sign up"}]}""",
          """
          {"_key":"a1b2c3d4e5f6","_type":"block","children":[{"_key":"0f1e2d3c4b5a","_type":"span","marks":[],"text":"~"},\
          {"_key":"5a4b3c2d1e0f","_type":"span","marks":["strong"],"text":"Do not hurry."}],"markDefs":[],"style":"normal"}""",
          7);

  /** The REST API, with fetchLinks for the author and the category. */
  static final byte[] PRISMIC =
      posts(
          """
          {"page":1,"results_per_page":20,"results_size":10,"total_results_size":10,"total_pages":1,"next_page":null,"prev_page":null,"results":[%s]}""",
          """
          {"id":"ZxK3pRAAACMAq7b#","uid":"sourdough-#","url":null,"type":"post",\
          "href":"https://kitchen.cdn.prismic.io/api/v2/documents/search?ref=ZyA1bBAAACIAx9Qe&q=%5B%5B%3Ad+%3D+at%28document.id%2C+%22ZxK3pRAAACMAq7b#%22%29+%5D%5D",\
          "tags":["bread","weekend"],"first_publication_date":"2026-01-05T10:00:00+0000","last_publication_date":"2026-02-11T08:30:00+0000",\
          "slugs":["salt--sourdough-part-#"],"linked_documents":[],"lang":"en-us",\
          "alternate_languages":[{"id":"ZxK4qRAAACMAr8c#","uid":"sauerteig-#","type":"post","lang":"de-de"}],\
          "data":{"title":[{"type":"heading1","text":"Salt & sourdough, part #","spans":[],"direction":"ltr"}],"description":"~",\
          "author":{"id":"ZxJ1aRAAACMAp1aa","type":"author","tags":[],"lang":"en-us","slug":"kitchen","uid":"kitchen","data":{"name":"The Test Kitchen"},"link_type":"Document","isBroken":false},\
          "category":{"id":"ZxJ2bRAAACMAp2bb","type":"category","tags":[],"lang":"en-us","slug":"baking","uid":"baking","data":{"name":"Baking"},"link_type":"Document","isBroken":false},\
          "featured_image":{"dimensions":{"width":1600,"height":900},"alt":"A loaf","copyright":null,"url":"https://images.prismic.io/kitchen/ZxL5_loaf-#.jpg?auto=format,compress",\
          "id":"ZxL5rRAAACMAs9d#","edit":{"x":0,"y":0,"zoom":1,"background":"transparent"}},\
          "slices":[{"variation":"default","version":"initial","items":[],"primary":{"text":[@]},"id":"text$1b2c3d4e-000#","slice_type":"text","slice_label":null},\
          {"variation":"default","version":"initial","items":[],"primary":{"title":"Sign up"},"id":"newsletter_box$5f6a7b8c-000#","slice_type":"newsletter_box","slice_label":null}]}}""",
          """
          {"type":"paragraph","text":"~Do not hurry.","spans":[{"start":85,"end":98,"type":"strong"}],"direction":"ltr"}""",
          7);

  static final byte[] DATO_CMS =
      posts(
          """
          {"data":{"allBlogPosts":[%s],"_allBlogPostsMeta":{"count":10}}}""",
          """
          {"__typename":"BlogPostRecord","id":"Xb7kQ2mNRt6pLw9cVd3Fa#","_status":"published","_createdAt":"2026-01-05T11:00:00+01:00",\
          "_updatedAt":"2026-02-11T09:30:00+01:00","_firstPublishedAt":"2026-01-06T10:00:00+01:00","title":"Salt & sourdough, part #","slug":"sourdough-#",\
          "excerpt":"~","tags":["bread","weekend"],"_allSlugLocales":[{"locale":"en","value":"sourdough-#"},{"locale":"de","value":"sauerteig-#"}],\
          "author":{"__typename":"AuthorRecord","id":"Lm4nB8vCSx2zQa7wEr5Tyg","name":"The Test Kitchen"},\
          "category":{"__typename":"CategoryRecord","id":"Pq1oI9uYTt3rEw6qAs8Dfg","name":"Baking"},\
          "coverImage":{"id":"Hj5kL2mNQb8vCx4zAs7Df#","url":"https://www.datocms-assets.com/12345/1767607200-loaf-#.jpg","alt":"A loaf","width":1600,"height":900,"mimeType":"image/jpeg"},\
          "content":{"value":{"schema":"dast","document":{"type":"root","children":[@,{"type":"block","item":"Nb6vC3xZRa9sDf2gHj4Kl#"}]}},\
          "blocks":[{"__typename":"NewsletterBlockRecord","id":"Nb6vC3xZRa9sDf2gHj4Kl#","title":"Sign up"}],"links":[]}}""",
          """
          {"type":"paragraph","children":[{"type":"span","value":"~"},{"type":"span","marks":["strong"],"value":"Do not hurry."}]}""",
          9);

  static final byte[] HYGRAPH =
      posts(
          """
          {"data":{"posts":[%s]}}""",
          """
          {"__typename":"Post","id":"cm5k2x9a70b1c07w3h8d4e6f#","stage":"PUBLISHED","locale":"en","createdAt":"2026-01-05T10:00:00.04926+00:00",\
          "updatedAt":"2026-02-11T08:30:00.731204+00:00","publishedAt":"2026-02-11T08:31:12.118342+00:00","date":"2026-01-05",\
          "title":"Salt & sourdough, part #","slug":"sourdough-#","excerpt":"~","tags":["bread","weekend"],"localizations":[{"locale":"de_DE","slug":"sauerteig-#"}],\
          "author":{"__typename":"Author","id":"cm5k1a2b30c4d07w3e5f6g7h8","name":"The Test Kitchen"},\
          "category":{"__typename":"Category","id":"cm5k1i9j80k7l07w3m6n5o4p3","name":"Baking"},\
          "coverImage":{"__typename":"Asset","id":"cm5k3q1r20s3t07w3u4v5w6x#","url":"https://eu-central-1.graphassets.com/kitchen/cm5k3q1r20s3t07w3u4v5w6x#",\
          "fileName":"loaf-#.jpg","mimeType":"image/jpeg","width":1600,"height":900},\
          "content":{"json":{"children":[@,{"type":"embed","nodeId":"cm5k4y7z80a9b07w3c1d2e3f4","nodeType":"NewsletterBox","children":[{"text":""}]}]},\
          "references":[{"__typename":"NewsletterBox","id":"cm5k4y7z80a9b07w3c1d2e3f4","title":"Sign up"}]}}""",
          """
          {"type":"paragraph","children":[{"text":"~"},{"bold":true,"text":"Do not hurry."}]}""",
          11);

  private HeadlessInputs() {}

  /** In a post, # stands for its number, @ for its paragraphs, and ~ for a sentence. */
  private static byte[] posts(String envelope, String post, String paragraph, int paragraphs) {
    String filled =
        post.replace("@", String.join(",", Collections.nCopies(paragraphs, paragraph)))
            .replace("~", Inputs.SENTENCE);
    return envelope
        .formatted(
            IntStream.range(0, 10)
                .mapToObj(number -> filled.replace("#", String.valueOf(number)))
                .collect(Collectors.joining(",")))
        .getBytes(UTF_8);
  }
}
