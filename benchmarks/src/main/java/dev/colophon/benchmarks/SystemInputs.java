package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up answers with the fields that each system sends. An article has seven paragraphs. */
final class SystemInputs {
  private static final String BODY =
      "<p>Fold the dough, let it rest for an hour, and fold it again until it holds its shape. <b>Do not hurry.</b></p>"
          .repeat(7);

  static final byte[] MODX =
      ten(
          "{\"total\":10,\"results\":[%s]}",
          ",",
          """
      {"id":#,"type":"document","contentType":"text/html","pagetitle":"Salt & sourdough, part #","longtitle":"","description":"On folding","alias":"sourdough-#",
      "alias_visible":true,"link_attributes":"","published":true,"pub_date":0,"unpub_date":0,"parent":20,"isfolder":false,"introtext":null,"content":"@ [[$footer]]",
      "richtext":true,"template":2,"menuindex":#,"searchable":true,"cacheable":true,"createdby":1,"createdon":"2026-01-05 10:00:00","editedby":1,
      "editedon":"2026-02-11 08:30:00","deleted":false,"deletedon":0,"deletedby":0,"publishedon":"2026-01-06 09:00:00","publishedby":1,"menutitle":"","donthit":false,
      "privateweb":false,"privatemgr":false,"content_dispo":0,"hidemenu":false,"class_key":"modDocument","context_key":"web","content_type":1,"uri":"bread/sourdough-#",
      "uri_override":0,"hide_children_in_tree":0,"show_in_tree":1,"properties":null,"tv.tags":"bread,weekend"}""");

  static final byte[] BLUDIT =
      ten(
          "{\"status\":\"0\",\"message\":\"List of pages\",\"data\":[%s]}",
          ",",
          """
      {"key":"sourdough-#","title":"Salt &amp; sourdough, part #","content":"@","contentRaw":"~","description":"On folding","type":"published","slug":"sourdough-#",
      "date":"January 5, 2026","dateRaw":"2026-01-05 11:00:00","tags":"bread,weekend","username":"admin","category":"Baking","uuid":"0123456789abcdef0123456789abcde#",
      "dateUTC":"2026-01-05 10:00:00","permalink":"https://site.example/sourdough-#","coverImage":false,"coverImageFilename":false}""");

  static final byte[] TEXTPATTERN =
      ten(
          "[%s]",
          ",",
          """
      {"ID":"#","Posted":"2026-01-05 10:00:00","Expires":null,"AuthorID":"kitchen","LastMod":"2026-02-11 08:30:00","LastModID":"kitchen","Title":"Salt &amp; sourdough, part #",
      "Title_html":"","Body":"~","Body_html":"@","Excerpt":"On folding","Excerpt_html":"<p>On folding</p>","Image":"","Category1":"baking","Category2":"","Annotate":"0",
      "AnnotateInvite":"","comments_count":"0","Status":"4","textile_body":"1","textile_excerpt":"1","Section":"articles","override_form":"","Keywords":"bread,weekend",
      "description":"","url_title":"sourdough-#","custom_1":"","custom_2":"","custom_3":"","custom_4":"","custom_5":"","custom_6":"","custom_7":"","custom_8":"",
      "custom_9":"","custom_10":"","uid":"0123456789abcdef0123456789abcde#","feed_time":"2026-01-05"}""");

  static final byte[] FEED =
      ten(
          "<feed xml:lang=\"en-gb\" xmlns=\"http://www.w3.org/2005/Atom\">%s</feed>",
          "\n",
          """
      <entry><author><name>The Test Kitchen</name></author><published>2026-01-05T10:00:00+00:00</published><updated>2026-02-11T08:30:00+00:00</updated>
      <title type="html">Salt &amp;amp; sourdough, part #</title><link rel="alternate" type="text/html" href="https://site.example/index.php?id=#"/>
      <id>tag:site.example,2026-01-05:0123456789abcdef/#</id><category term="baking"/><content type="html"><![CDATA[@]]></content>
      <summary type="html"><![CDATA[<p>On folding</p>]]></summary></entry>""");

  static final byte[] PROCESS_WIRE =
      ten(
          "{\"type\":\"ProcessWire:PageArray\",\"pages\":[%s],\"fields\":{\"tags\":{\"type\":\"FieldtypePage\"}}}",
          ",",
          """
      {"type":"ProcessWire:Page","path":"/bread/sourdough-#/","class":"ProcessWire\\\\Page","template":"post","settings":{"id":102#,"name":"sourdough-#","status":1,"sort":#,
      "sortfield":"sort","created":"2026-01-05 10:00:00","modified":"2026-02-11 08:30:00"},"data":{"title":"Salt & sourdough, part #","summary":"On folding","body":"@",
      "date":"2026-01-06 09:00:00","tags":["/topics/bread/","/topics/weekend/"]}}""");

  static final byte[] SFCC =
      ten(
          "{\"limit\":10,\"offset\":0,\"total\":10,\"hits\":[%s]}",
          ",",
          """
      {"currency":"EUR","hitType":"master","image":{"alt":"Loaf tin #, large","link":"https://shop.example/images/large/tin-#.jpg","title":"Loaf tin #"},"orderable":true,
      "price":19.5,"productId":"tin-#","productName":"Loaf tin #","productType":{"master":true},"representedProduct":{"id":"tin-#-s"},
      "representedProducts":[{"id":"tin-#-s"},{"id":"tin-#-m"},{"id":"tin-#-l"}],"variationAttributes":[{"id":"size","name":"Size","values":[
      {"name":"Small","orderable":true,"value":"S"},{"name":"Medium","orderable":true,"value":"M"},{"name":"Large","orderable":true,"value":"L"}]}]}""");

  private SystemInputs() {}

  /** In an entry, # stands for its number, @ for its body, and ~ for the body's source. */
  private static byte[] ten(String envelope, String joint, String entry) {
    String filled =
        entry
            .replace("@", BODY)
            .replace(
                "~", BODY.replaceAll("</?b>", "**").replace("<p>", "").replace("</p>", "\\n\\n"));
    return envelope
        .formatted(
            IntStream.range(0, 10)
                .mapToObj(number -> filled.replace("#", String.valueOf(number)))
                .collect(Collectors.joining(joint)))
        .getBytes(UTF_8);
  }
}
