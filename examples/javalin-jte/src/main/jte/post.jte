@param dev.colophon.page.Snippets tags
@param dev.colophon.content.Content post
@param java.util.List<String> paragraphs
@template.layout(title = post.title(), tags = tags, main = @`
  @for(var paragraph : paragraphs)
    <p>${paragraph}</p>
  @endfor
`)
