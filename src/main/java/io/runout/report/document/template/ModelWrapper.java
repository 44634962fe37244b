package io.runout.report.document.template;

import freemarker.core.XHTMLOutputFormat;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateScalarModel;
import io.runout.report.document.model.Block;
import io.runout.report.document.model.DocumentModel;
import io.runout.report.text.Html;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows the data model to templates as plain text, numbers, lists and hashes. No Java object or
 * method is within their reach.
 */
final class ModelWrapper implements ObjectWrapper {
  private final Map<Class<?>, RecordComponent[]> components = new ConcurrentHashMap<>();

  @Override
  public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
    if (value == null || value instanceof TemplateModel) {
      return (TemplateModel) value;
    }
    if (value instanceof String text) {
      return new SimpleScalar(text);
    }
    if (value instanceof Html html) {
      return XHTMLOutputFormat.INSTANCE.fromMarkup(html.markup());
    }
    if (value instanceof Integer number) {
      return new SimpleNumber(number);
    }
    if (value instanceof Boolean truth) {
      return truth ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    }
    if (value instanceof List<?> list) {
      return new SimpleSequence(list, this);
    }
    if (value instanceof Map<?, ?> map) {
      return new SimpleHash(new LinkedHashMap<>(map), this);
    }
    if (value instanceof DocumentModel.Phrases phrases) {
      return (TemplateMethodModelEx) arguments -> say(phrases, arguments);
    }
    if (value instanceof Record && value.getClass().getName().startsWith("io.runout.report.")) {
      return hash(value);
    }
    throw new TemplateModelException("Java objects are not available to templates.");
  }

  private @Nullable TemplateModel say(DocumentModel.Phrases phrases, List<?> arguments)
      throws TemplateModelException {
    if (arguments.size() != 1 || !(arguments.get(0) instanceof TemplateScalarModel scalar)) {
      throw new TemplateModelException("'say' takes one key, in quotation marks.");
    }
    String key = scalar.getAsString();
    return wrap(
        phrases
            .text(key)
            .orElseThrow(
                () ->
                    new TemplateModelException(
                        "'" + key + "' is not the key of a text without arguments.")));
  }

  private TemplateModel hash(Object record) throws TemplateModelException {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (record instanceof Block block) {
      fields.put("type", block.type());
    }
    try {
      for (RecordComponent component :
          components.computeIfAbsent(record.getClass(), Class::getRecordComponents)) {
        fields.put(component.getName(), component.getAccessor().invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new TemplateModelException(e);
    }
    return new SimpleHash(fields, this, 0);
  }
}
