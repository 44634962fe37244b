package io.runout.report.document.template;

import freemarker.cache.StringTemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.core.XHTMLOutputFormat;
import freemarker.core._CoreAPI;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import io.runout.report.document.model.DocumentModel;
import io.runout.report.text.Html;
import io.runout.study.Location;
import io.runout.study.Problems;
import io.runout.study.StudyException;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs the templates, with FreeMarker confined to them and to the data model. */
public final class TemplateEngine {
  private static final int MOST_CHARACTERS = 32 << 20;
  private static final int MOST_SECONDS = 30;
  private static final int TRIAL_SECONDS = 3;
  private static final String REMEDY =
      "Correct the template. docs/templates.md lists what it can use.";

  private static @Nullable TemplateEngine builtIn;

  private final TemplateSet templates;
  private final Configuration configuration;

  private TemplateEngine(TemplateSet templates) {
    this.templates = templates;
    StringTemplateLoader loader = new StringTemplateLoader();
    templates
        .templates()
        .forEach(
            name -> loader.putTemplate(name, templates.text(name).replace("&nbsp;", "&#160;"), 0));
    configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setTemplateLoader(loader);
    configuration.setObjectWrapper(new ModelWrapper());
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setAPIBuiltinEnabled(false);
    configuration.setOutputFormat(XHTMLOutputFormat.INSTANCE);
    configuration.setLocale(Locale.ROOT);
    configuration.setTimeZone(TimeZone.getTimeZone("UTC"));
    configuration.setNumberFormat("c");
    configuration.setBooleanFormat("c");
    configuration.setDefaultEncoding("UTF-8");
    configuration.setLocalizedLookup(false);
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setCacheStorage(new freemarker.cache.StrongCacheStorage());
    configuration.setLogTemplateExceptions(false);
    configuration.setAttemptExceptionReporter((exception, environment) -> {});
    configuration.setWrapUncheckedExceptions(true);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
  }

  /** The engine with the built-in templates, which all studies share. */
  public static synchronized TemplateEngine builtIn() {
    if (builtIn == null) {
      builtIn = parsed(new TemplateSet());
    }
    return builtIn;
  }

  /** An engine with templates that have passed {@link #check}. */
  public static TemplateEngine start(TemplateSet templates) {
    return templates.hasOwnTemplates() ? parsed(templates) : builtIn();
  }

  private static TemplateEngine parsed(TemplateSet templates) {
    TemplateEngine engine = new TemplateEngine(templates);
    Problems problems = new Problems();
    engine.parseAll(problems);
    problems.throwIfAny();
    return engine;
  }

  /** Reports the mistakes that show without running the templates. */
  public static void check(TemplateSet templates, Problems problems) {
    new TemplateEngine(templates).parseAll(problems);
  }

  /** Whether the templates write sound markup from a model, and promptly. */
  public boolean accepts(DocumentModel model) {
    try {
      body(model, TimeUnit.SECONDS.toMillis(TRIAL_SECONDS));
      return true;
    } catch (StudyException e) {
      return false;
    }
  }

  /** The content of the report's {@code body}. */
  public String body(DocumentModel model) {
    return body(model, TimeUnit.SECONDS.toMillis(MOST_SECONDS));
  }

  /** Likewise, with the time that a study's own templates may take. */
  String body(DocumentModel model, long milliseconds) {
    if (!templates.hasOwnTemplates()) {
      return process(model);
    }
    // A study's template may never end, so it gets a thread that can be told to stop.
    FutureTask<String> task = new FutureTask<>(() -> process(model));
    Thread thread = new Thread(task, "runout-template");
    thread.setDaemon(true);
    thread.start();
    try {
      String body = task.get(milliseconds, TimeUnit.MILLISECONDS);
      new MarkupGuard(templates).check(body);
      return body;
    } catch (TimeoutException e) {
      throw fault(
          "the template ran for more than " + MOST_SECONDS + " seconds",
          "Look for a loop that does not end.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StudyException mistake) {
        throw mistake;
      }
      throw e.getCause() instanceof VirtualMachineError
          ? fault("the template calls itself without end, or runs out of memory", REMEDY)
          : fault("the template fails: " + e.getCause(), REMEDY);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }

  private void parseAll(Problems problems) {
    templates.templates().forEach(name -> parse(name, problems));
  }

  private void parse(String name, Problems problems) {
    try {
      freemarker.template.Template template = configuration.getTemplate(name);
      if (templates.own(name).isPresent()) {
        _CoreAPI.addThreadInterruptedChecks(template);
      }
    } catch (ParseException e) {
      problems.add(
          locate(name, e.getLineNumber(), e.getColumnNumber()),
          "the template cannot be read: " + brief(e.getEditorMessage()),
          REMEDY);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      problems.add(locate(name, 0, 0), "the template cannot be read", REMEDY);
    }
  }

  private String process(DocumentModel model) {
    StringBuilder body = new StringBuilder();
    Writer out =
        new Writer() {
          @Override
          public void write(char[] text, int start, int length) throws IOException {
            if (body.length() > MOST_CHARACTERS && templates.hasOwnTemplates()) {
              throw new IOException("the template writes more than 32 million characters");
            }
            body.append(text, start, length);
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    try {
      configuration.getTemplate(TemplateSet.MAIN).process(model, out);
      return Html.legal(body.toString());
    } catch (TemplateException e) {
      throw new StudyException(
          locate(
              String.valueOf(e.getTemplateSourceName()),
              Objects.requireNonNullElse(e.getLineNumber(), 0),
              Objects.requireNonNullElse(e.getColumnNumber(), 0)),
          "the template fails: " + brief(e.getMessageWithoutStackTop()),
          REMEDY);
    } catch (IOException e) {
      throw fault(String.valueOf(e.getMessage()), REMEDY);
    }
  }

  private StudyException fault(String message, String remedy) {
    return new StudyException(locate("", 0, 0), message, remedy);
  }

  /**
   * A place in one of the study's templates. A built-in one can fail only through what those hand
   * it.
   */
  private Location locate(String name, int line, int column) {
    return templates
        .own(name)
        .map(own -> new Location(own.file().shown(), line, column))
        .or(() -> templates.own(templates.templates().get(0)).map(own -> own.file().location()))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The built-in template "
                        + name
                        + " fails at line "
                        + line
                        + ", column "
                        + column));
  }

  /** FreeMarker's message without its tips and its own note of the place. */
  private static String brief(String message) {
    String text =
        message
            .split("\\n\\s*----|Help \\(latest|\\nWas expecting|\\nThe name was interpreted", -1)[0]
            .replaceAll("\\s*\\[in (template|nameless)[^\\]]*]", "")
            .replaceAll("==>| \\(wrapper: [^)]*\\)", "")
            .replaceAll("\\s+", " ")
            .strip();
    return text.length() > 300 ? text.substring(0, 300) + "..." : text;
  }
}
