@param dev.colophon.page.Snippets tags
@param java.util.List<dev.colophon.content.Content> posts
@template.layout(title = "Posts", tags = tags, main = @`
  <ul>
    @for(var post : posts)
      <li><a href="/posts/${post.slug()}">${post.title()}</a></li>
    @endfor
  </ul>
`)
