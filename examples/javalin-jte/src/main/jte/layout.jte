@param String title
@param dev.colophon.page.Snippets tags
@param gg.jte.Content main
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width">
  <title>${title}</title>
  <%-- The snippets are escaped already. --%>
  $unsafe{tags.head()}
</head>
<body>
  $unsafe{tags.body()}
  <main>
    <h1>${title}</h1>
    ${main}
  </main>
</body>
</html>
