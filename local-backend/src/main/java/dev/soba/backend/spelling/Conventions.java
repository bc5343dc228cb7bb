package dev.soba.backend.spelling;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * What settles a text that can be read in two ways. Where nothing does, such a text is refused.
 *
 * @param zone of the times that name none
 */
public record Conventions(Optional<DecimalMark> decimalMark, Optional<DateOrder> dateOrder, ZoneId zone) {
    public static final Conventions UNSETTLED = new Conventions(Optional.empty(), Optional.empty(), ZoneOffset.UTC);

    public Conventions with(DecimalMark mark) {
        return new Conventions(Optional.of(mark), dateOrder, zone);
    }

    public Conventions with(DateOrder order) {
        return new Conventions(decimalMark, Optional.of(order), zone);
    }

    /** These, and the others where these say nothing. */
    public Conventions or(Conventions others) {
        return new Conventions(decimalMark.or(others::decimalMark), dateOrder.or(others::dateOrder), zone);
    }
}
