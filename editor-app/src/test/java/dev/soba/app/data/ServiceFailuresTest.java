package dev.soba.app.data;

import static dev.soba.app.data.StandIn.reply;
import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.app.data.StandIn.Reply;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Project;
import dev.soba.core.testing.Sketch;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ServiceFailuresTest extends WithStandIn {
    private static final String REST = "type: 'custom-rest'";
    private static final Reply BUSY = new Reply(429, "{}", Map.of("Retry-After", "0.01"));

    private void open(String entry, Reply... replies) throws IOException {
        Iterator<Reply> next = List.of(replies).iterator();
        open(entry, request -> next.next());
    }

    @Test
    void aReadIsTriedAgainButAWriteOnlyIfItWasTurnedAway() throws IOException {
        open(
                REST,
                StandIn.CUT,
                reply(503, "{}"),
                BUSY,
                reply(200, "[{id: 1}]"),
                BUSY,
                reply(201, "{id: 2}"),
                reply(503, "{message: 'Down.'}"),
                StandIn.CUT);

        assertThat(run("return Records.count('a')")).isEqualTo("1");
        assertThat(run("return (await Records.create('a', {})).id")).isEqualTo("a:2");
        assertThat(run("await Records.create('a', {})")).isEqualTo("Down.");
        assertThat(run("await Records.create('a', {})"))
                .startsWith("Shop cannot be reached")
                .endsWith("may or may not have been made.");
        assertThat(service.lines()).filteredOn("POST /a"::equals).hasSize(4);
    }

    @Test
    void aLongWaitThatIsAskedForFailsAtOnce() throws IOException {
        open(REST, new Reply(429, "Slow down", Map.of("Retry-After", "3600")));

        assertThat(run("await Records.count('a')")).isEqualTo("Shop gets too many requests. Try again later.");
        assertThat(service.requests).hasSize(1);
    }

    @Test
    void aTableWithASmallerPageLimitThanAnotherIsReadToItsEnd() throws IOException {
        open(
                REST + ", options: {pagination: 'offset'}",
                reply(200, "[{id: 1}, {id: 2}]"),
                reply(200, "[]"),
                reply(200, "[{id: 1}]"),
                reply(200, "[{id: 2}]"),
                reply(200, "[]"));

        assertThat(run("return [await Records.count('a'), await Records.count('b')].join()"))
                .isEqualTo("2,2");
    }

    @Test
    void pagingThatTheServiceIgnoresIsNoticed() throws IOException {
        open(REST + ", options: {pagination: 'page'}", request -> reply(200, "[{id: 1}]"));

        assertThat(run("await Records.count('a')")).contains("gives the same page again");
    }

    @Test
    void cursorsAreFollowedWithTheKeyAndAnIdStaysOnePartOfThePath() throws IOException {
        open(
                REST
                        + ", auth: {method: 'api-key', header: 'X-Key', key: 'k'}, options: {pagination: 'cursor', dataPath: 'all', cursorPath: 'more'}",
                reply(200, "{all: [{id: 1}], more: 'x&y'}"),
                reply(200, "{all: [{id: 2}]}"),
                reply(200, "{}"));

        assertThat(run("return Records.count('a')")).isEqualTo("2");
        assertThat(service.last().query()).containsEntry("cursor", "x&y");
        assertThat(service.last().header("X-Key")).isEqualTo("k");
        assertThat(run("await Records.delete('..', {className: 'a'})")).contains("is no name or id");
        run("await Records.delete('../b?c', {className: 'a'})");
        assertThat(service.last().address().getRawPath()).isEqualTo("/a/..%2Fb%3Fc");
    }

    @Test
    void aServiceGetsTheTokenOfTheUserOfAnotherBackend() throws IOException {
        service = new StandIn(request -> reply(200, "[]"));
        Project project = connected(
                Sketch.main(API.replace("Noodl.Records", "Noodl.Records.of(`it`)")),
                REST + ", auth: {method: 'runtime'}");
        open(OutsideBackends.of(project).withActive(OutsideBackends.OWN).storedIn(project));

        run(
                "await Users.signUp({username: 'passing', password: 'a-long-password'}); await Records.of('it').count('a')");

        assertThat(service.last().header("Authorization"))
                .isEqualTo("Bearer " + run("return JSON.parse(localStorage['Parse/soba/currentUser']).sessionToken"));
    }
}
