package dev.soba.core.catalogue;

/** The sections of the node picker, in their order. */
public enum Category {
    TRIGGERS("Workflow Triggers", Tone.DATA),
    WORKFLOW("Workflow Steps", Tone.LOGIC),
    VISUAL("Visual", Tone.VISUAL),
    CONTROLS("Controls", Tone.VISUAL),
    NAVIGATION("Navigation", Tone.LOGIC),
    LOGIC("Logic", Tone.LOGIC),
    VALUES("Values", Tone.DATA),
    DATA("Data", Tone.DATA),
    BACKEND("Records and Users", Tone.DATA),
    EXTENSION("Browser Extension", Tone.DATA),
    MOBILE("Mobile", Tone.DATA),
    DESKTOP("Desktop", Tone.DATA),
    ANIMATION("Animation", Tone.LOGIC),
    UTILITIES("Utilities", Tone.LOGIC),
    SCRIPTS("Scripts", Tone.SCRIPT),
    COMPONENT_TOOLS("Component Tools", Tone.COMPONENT),
    COMPONENTS("Your Components", Tone.COMPONENT);

    /** The colour family of a node. */
    public enum Tone {
        VISUAL,
        DATA,
        LOGIC,
        SCRIPT,
        COMPONENT
    }

    private final String label;
    private final Tone tone;

    Category(String label, Tone tone) {
        this.label = label;
        this.tone = tone;
    }

    public String label() {
        return label;
    }

    public Tone tone() {
        return tone;
    }
}
