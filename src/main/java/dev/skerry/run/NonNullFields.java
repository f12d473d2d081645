package dev.skerry.run;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson refuse a null, and a record that lacks a component, unless the source says {@link Nullable}. Otherwise
 * a bad file would be read without complaint, and break whatever used it later.
 */
public final class NonNullFields extends JacksonAnnotationIntrospector {
    @Override
    public JsonSetter.Value findSetterInfo(Annotated annotated) {
        if (annotated.getAnnotated() instanceof Field field) {
            return rule(field.getAnnotatedType());
        }
        if (annotated instanceof AnnotatedParameter parameter
                && parameter.getDeclaringClass().isRecord()) {
            RecordComponent component = parameter.getDeclaringClass().getRecordComponents()[parameter.getIndex()];
            return rule(component.getAnnotatedType());
        }
        return super.findSetterInfo(annotated);
    }

    private static JsonSetter.Value rule(AnnotatedType type) {
        return JsonSetter.Value.construct(
                type.isAnnotationPresent(Nullable.class) ? Nulls.SET : Nulls.FAIL, Nulls.FAIL);
    }
}
