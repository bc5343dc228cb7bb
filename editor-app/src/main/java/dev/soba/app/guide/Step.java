package dev.soba.app.guide;

/** What the guide leads through, in order. Settings store the names. */
public enum Step {
    ADD("Add a node", "Right-click the canvas and choose Button. It appears in the preview at once."),
    CHANGE("Change a property", "Click a node, then change its label or colour on the right."),
    WIRE(
            "Wire two nodes",
            "Add a second node. Drag the + at the edge of one onto the other, and choose what to connect."),
    TABLE(
            "Make a table",
            "Your project has its own database. Nodes such as Create New Record and Query Records use its tables."),
    WORKFLOW(
            "Make a workflow",
            "Press + above, then Server Workflow › Called by the App. To call it, drag it onto the app's canvas."),
    EXPORT("Export your app", "It can become a web site, a browser extension, or a mobile or desktop app.");

    private final String title;
    private final String advice;

    Step(String title, String advice) {
        this.title = title;
        this.advice = advice;
    }

    String title() {
        return title;
    }

    String advice() {
        return advice;
    }
}
