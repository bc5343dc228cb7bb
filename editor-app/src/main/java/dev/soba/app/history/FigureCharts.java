package dev.soba.app.history;

import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.history.RunFigures;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.collections.FXCollections;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.StackedBarChart;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Two charts over time: how many runs succeeded and failed, and how long they took. */
final class FigureCharts extends HBox {
    private Map<String, RunFigures> shown = Map.of();

    FigureCharts() {
        getStyleClass().add("figure-charts");
    }

    void show(Map<String, RunFigures> slots) {
        if (slots.equals(shown)) {
            return;
        }
        shown = slots;
        StackedBarChart<String, Number> runs = new StackedBarChart<>(
                timeAxis(), valueAxis(RunFigures::runs, count -> String.format(Locale.ENGLISH, "%,d", count)));
        runs.setCategoryGap(slots.size() > 10 ? 3 : 14);
        runs.getData().add(series("Succeeded", figures -> figures.runs() - figures.failures()));
        runs.getData().add(series("Failed", RunFigures::failures));
        LineChart<String, Number> lengths =
                new LineChart<>(timeAxis(), valueAxis(figures -> millis(figures.percentile95()), FigureCharts::tickOf));
        lengths.getData().add(series("Median", figures -> millis(figures.median())));
        lengths.getData().add(series("95% within", figures -> millis(figures.percentile95())));
        getChildren()
                .setAll(
                        titled("Runs", styled(runs, "runs-chart")),
                        titled("Duration", styled(lengths, "lengths-chart")));
    }

    private XYChart.Series<String, Number> series(String name, ToDoubleFunction<RunFigures> value) {
        XYChart.Series<String, Number> series = new XYChart.Series<>();
        series.setName(name);
        shown.forEach((slot, figures) -> {
            if (figures.runs() > 0) {
                series.getData().add(new XYChart.Data<>(slot, value.applyAsDouble(figures)));
            }
        });
        return series;
    }

    private Node titled(String title, XYChart<String, Number> chart) {
        chart.setAnimated(false);
        chart.setLegendSide(Side.TOP);
        chart.setMinHeight(0);
        VBox.setVgrow(chart, Priority.ALWAYS);
        chart.getData().stream()
                .flatMap(series -> series.getData().stream())
                .forEach(point -> Tooltip.install(point.getNode(), hintFor(point.getXValue())));
        VBox box = new VBox(Widgets.label(title, "strong"), chart, timeLabels(chart));
        box.setPrefWidth(0);
        setHgrow(box, Priority.ALWAYS);
        return box;
    }

    /** The axis itself would turn so many labels on end, or let them touch. */
    private Node timeLabels(XYChart<String, Number> chart) {
        List<String> names = List.copyOf(shown.keySet());
        HBox labels = new HBox(
                Widgets.label(names.get(0), "caption"),
                new Spacer(),
                Widgets.label(names.get(names.size() / 2), "caption"),
                new Spacer(),
                Widgets.label(names.get(names.size() - 1), "caption"));
        labels.setMaxWidth(USE_PREF_SIZE);
        labels.setMinWidth(0);
        labels.prefWidthProperty().bind(chart.getXAxis().widthProperty());
        labels.translateXProperty().bind(chart.getXAxis().layoutXProperty());
        return labels;
    }

    private Tooltip hintFor(String slot) {
        RunFigures figures = Objects.requireNonNull(shown.get(slot));
        return Widgets.tooltip("%s\n%s, %d failed\nMedian %s, 95%% within %s"
                .formatted(
                        slot,
                        Parts.counted(figures.runs(), "run"),
                        figures.failures(),
                        Looks.lengthOf(figures.median()),
                        Looks.lengthOf(figures.percentile95())));
    }

    private CategoryAxis timeAxis() {
        CategoryAxis axis = new CategoryAxis(FXCollections.observableArrayList(shown.keySet()));
        axis.setAutoRanging(false);
        axis.setTickLabelsVisible(false);
        return axis;
    }

    /** Its ticks are whole and round, as half a run means nothing. */
    private NumberAxis valueAxis(ToDoubleFunction<RunFigures> value, LongFunction<String> words) {
        double highest =
                Math.max(1, shown.values().stream().mapToDouble(value).max().orElse(1));
        double power = Math.pow(10, Math.max(0, Math.floor(Math.log10(highest / 4))));
        double tick = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> step * 4 >= highest)
                .findFirst()
                .orElse(highest);
        NumberAxis axis = new NumberAxis(0, Math.ceil(highest / tick) * tick, tick);
        axis.setTickLabelFormatter(new NumberAxis.DefaultFormatter(axis) {
            @Override
            public String toString(Number number) {
                return words.apply(number.longValue());
            }
        });
        return axis;
    }

    private static String tickOf(long millis) {
        return millis == 0 ? "0" : Looks.lengthOf(Duration.ofMillis(millis));
    }

    private static double millis(Duration time) {
        return time.toNanos() / 1e6;
    }
}
