package dev.soba.app.cli;

import dev.soba.app.server.ExportTarget;
import dev.soba.app.templates.Template;
import dev.soba.backend.spelling.DateOrder;
import dev.soba.backend.spelling.DecimalMark;
import dev.soba.backend.transfer.RecordExport;
import dev.soba.core.outside.Environment;
import dev.soba.extension.Browser;
import dev.soba.target.web.Hosting;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values that an option takes: lists them for the help, and reads one. */
abstract class Choices<T> implements ITypeConverter<T>, Iterable<String> {
    private final Map<String, T> byId = new LinkedHashMap<>();

    Choices(T[] values, Function<T, String> idOf) {
        for (T value : values) {
            byId.put(idOf.apply(value), value);
        }
    }

    @Override
    public T convert(String id) {
        T value = byId.get(id.toLowerCase(Locale.ROOT));
        if (value == null) {
            throw new TypeConversionException("“%s” is not one of %s.%s"
                    .formatted(id, String.join(", ", this), Spelling.hint(id, byId.keySet())));
        }
        return value;
    }

    @Override
    public Iterator<String> iterator() {
        return byId.keySet().iterator();
    }

    static final class Targets extends Choices<ExportTarget> {
        Targets() {
            super(ExportTarget.values(), ExportTarget::id);
        }
    }

    static final class Environments extends Choices<Environment> {
        Environments() {
            super(Environment.values(), Environment::id);
        }
    }

    static final class Hostings extends Choices<Hosting> {
        Hostings() {
            super(Hosting.values(), Hosting::id);
        }
    }

    static final class Browsers extends Choices<Browser> {
        Browsers() {
            super(Browser.values(), Browser::id);
        }
    }

    static final class Templates extends Choices<Template> {
        Templates() {
            super(Template.values(), Template::id);
        }
    }

    static final class RecordFormats extends Choices<RecordExport.Format> {
        RecordFormats() {
            super(RecordExport.Format.values(), RecordExport.Format::id);
        }
    }

    static final class DateOrders extends Choices<DateOrder> {
        DateOrders() {
            super(DateOrder.values(), order -> order == DateOrder.DAY_FIRST ? "dmy" : "mdy");
        }
    }

    static final class DecimalMarks extends Choices<DecimalMark> {
        DecimalMarks() {
            super(DecimalMark.values(), mark -> mark.name().toLowerCase(Locale.ROOT));
        }
    }
}
