package io.runout.report.document.template;

import io.runout.study.Location;
import io.runout.study.StudyException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.SAXParseException;

/**
 * Checks what a study's own templates wrote: it must be well formed, and hold nothing that runs or
 * fetches.
 */
final class MarkupGuard {
  private static final Set<String> ELEMENTS =
      Set.of(
          ("a abbr address article aside b blockquote br caption cite code col colgroup dd del div dl dt em figcaption figure "
                  + "footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd li main mark nav ol p pre q s samp section small span strong sub sup table tbody td tfoot th thead time tr u ul var")
              .split(" ", -1));
  private static final Pattern ATTRIBUTES =
      Pattern.compile(
          "class|id|style|title|lang|dir|role|alt|width|height|align|valign|border|cellpadding|cellspacing|colspan|rowspan|span|scope|start|tabindex|datetime|(aria|data)-[a-z-]+");
  private static final Pattern LINK = Pattern.compile("(?is)(https?://|mailto:|#).*");
  private static final Pattern IMAGE = Pattern.compile("(?s)" + CssGuard.EMBEDDED_IMAGE + ".*");

  private static final Pattern PROLOG = Pattern.compile("(?i)<!DOCTYPE|<\\?xml");

  private final TemplateSet templates;

  MarkupGuard(TemplateSet templates) {
    this.templates = templates;
  }

  void check(String body) {
    String whole = "<div>" + body + "</div>";
    try {
      check(Xhtml.parse(whole).getDocumentElement());
    } catch (SAXParseException e) {
      Matcher prolog = PROLOG.matcher(body);
      if (prolog.find()) {
        throw fault(
            prolog.group(),
            "a template may not write '" + prolog.group() + "'",
            "Remove it. A template writes only the content of <body>, and Runout writes the page around it.");
      }
      String line = whole.lines().skip(Math.max(0, e.getLineNumber() - 1)).findFirst().orElse("");
      int end = Math.max(0, Math.min(line.length(), e.getColumnNumber()));
      String near = line.substring(Math.max(0, end - 50), end).strip();
      throw fault(
          line.strip(),
          "the template writes markup that is not well formed, near '"
              + near
              + "': "
              + e.getMessage(),
          "Write XHTML: close every element (<br/>), quote attributes, and write & as &amp; and other characters as themselves.");
    }
  }

  private void check(Node node) {
    if (node instanceof Element element) {
      String name = element.getTagName();
      if (!ELEMENTS.contains(name)) {
        throw fault(
            "<" + name,
            "a template may not write the element <" + name + ">",
            "Write only the content of <body>, with no scripts, frames, forms or links to other files. Styles go in 'css'.");
      }
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        check(name, attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
      }
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        check(child);
      }
    } else if (node.getNodeType() != Node.TEXT_NODE
        && (node.getNodeType() != Node.COMMENT_NODE || node.getNodeValue().contains(">"))) {
      // A browser ends these elsewhere than an XML parser does, so they could hide an element.
      throw fault(
          node.getNodeValue(),
          "a template may not write CDATA, a processing instruction or a comment with markup in it",
          "Remove it, or use a template comment: <#-- ... -->.");
    }
  }

  private void check(String element, String name, String value) {
    boolean allowed =
        name.equals("href")
            ? LINK.matcher(value).matches()
            : name.equals("src")
                ? IMAGE.matcher(value).matches()
                : ATTRIBUTES.matcher(name).matches();
    if (!allowed) {
      throw fault(
          name + "=",
          "a template may not write this '" + name + "' in <" + element + ">",
          "A link may go to http, https, mailto or #. An image must be report.logo, a figure, or src=\"data:image/png;base64,...\". Event handlers are not allowed.");
    }
    if (name.equals("style")) {
      CssGuard.check(
          value,
          (offset, fault) -> {
            throw fault(value, "a style in the template " + fault, CssGuard.REMEDY);
          });
    }
  }

  /**
   * A fault at the first place where the study's templates hold a piece of text, or else in the
   * first of them.
   */
  private StudyException fault(String piece, String message, String remedy) {
    List<TemplateSet.Own> own =
        templates.templates().stream().flatMap(name -> templates.own(name).stream()).toList();
    Location at =
        own.stream()
            .filter(file -> file.text().contains(piece))
            .findFirst()
            .map(file -> TemplateSet.locate(file, file.text().indexOf(piece)))
            .orElse(own.get(0).file().location());
    return new StudyException(at, message, remedy);
  }
}
