package dev.colophon.page;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InsertionTest {
  private static final Snippets SNIPPETS =
      Colophon.builder().gtm("GTM-ABC123").build().page(Samples.RICH).render();

  /** In each page, ^ marks where the head snippet belongs and $ where the body snippet does. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!doctype html>\r\n<html><head><title>é</title>^</head>\r\n<body>$<p>Text</body></html>",
        "<HTML><HEAD>^</HEAD\n><BODY class=a>$</BODY>",
        "<head><!-- </head><body> --><!--> <!--->^</head><body>$",
        "<head><!-- a --!>^</head><body>$ -->",
        "<head><script>let s = '</head><body>' </scriptx> </script >^</head><body>$",
        "<head><script><!-- <script> </script> </head><body> --></script>^</head><body>$",
        "<head><script><!-- </script>^</head><body>$",
        "<head><style>/* </head> */</style><title></head></title><noscript></head></noscript>^</head><body>$",
        "<head><meta content=\"</head>\" name='><body>' a = \">\" b=c'd>^</head><body data-a=\">\" b='>'>$'",
        "<head><template><template></template></head><body></template>^</head><body>$",
        "<head></header>^</head><!-- <body> --><body/>$",
        "<!doctype html><title>No head</title>^<body>$",
        "<!doctype html><meta charset=utf-8>^$<h1>No head or body</h1><textarea><body></textarea>",
        "<head>^</head>\n$<p>No body",
        "\uFEFF^$Only text < 3",
        "<title>Cut off</title>^$<script>let a",
        "<title>Cut off</title>^$<!-- a",
        "^$"
      })
  void insertsInTheRightPlacesAndChangesNothingElse(String marked) {
    String page = marked.replace("^", "").replace("$", "");
    String expected =
        marked.replace("$", "\0").replace("^", SNIPPETS.head()).replace("\0", SNIPPETS.body());

    assertThat(SNIPPETS.insertInto(page)).isEqualTo(expected);
    for (Charset charset : page.isEmpty() ? List.of(UTF_8) : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertThat(SNIPPETS.insertInto(page.getBytes(charset)))
          .as(charset.name())
          .isEqualTo(expected.getBytes(charset));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<head><meta charset=utf-8>^<script></script></head>",
        "<head><script></script><meta charset=utf-8>^<script></script></head>",
        "<head><title>a</title>^</head><body><script></script>"
      })
  void goesBeforeTheFirstScriptToHearItsErrors(String marked) {
    Snippets snippets = Colophon.builder().track(Behavior.ERRORS).build().page().render();

    assertThat(snippets.insertInto(marked.replace("^", "")))
        .isEqualTo(marked.replace("^", snippets.head()));
  }

  @Test
  void keepsBytesThatAreNotUtf8() {
    byte[] page = "<head><title>Käse</title></head><body>Crème".getBytes(ISO_8859_1);

    assertThat(new String(SNIPPETS.insertInto(page), ISO_8859_1))
        .isEqualTo(
            "<head><title>Käse</title>"
                + SNIPPETS.head()
                + "</head><body>"
                + SNIPPETS.body()
                + "Crème");
  }
}
