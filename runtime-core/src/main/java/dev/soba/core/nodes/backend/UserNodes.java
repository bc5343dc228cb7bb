package dev.soba.core.nodes.backend;

import static dev.soba.core.catalogue.Port.input;
import static dev.soba.core.catalogue.Port.output;
import static dev.soba.core.catalogue.PortType.BOOLEAN;
import static dev.soba.core.catalogue.PortType.SIGNAL;
import static dev.soba.core.catalogue.PortType.STRING;

import dev.soba.core.catalogue.NodeType;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.PortContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Nodes for accounts and sessions. */
public final class UserNodes {
    static final String PREFIX = "net.noodl.user.";
    private static final String USERS = "_User";
    private static final Set<String> OWN_FIELDS = Set.of("username", "email", "password", "authData");

    private UserNodes() {}

    public static List<NodeType> all() {
        return List.of(
                user(),
                action(
                                "LogIn",
                                "Log In",
                                "Starts a session with a name and a password.",
                                "login",
                                "username",
                                "password")
                        .build(),
                action("LogOut", "Log Out", "Ends the user's session.", "login").build(),
                action(
                                "SignUp",
                                "Sign Up",
                                "Creates an account and logs it in.",
                                "signup",
                                "username",
                                "password",
                                "email")
                        .ports(SchemaPorts.NEW_FIELDS)
                        .dynamicPorts(UserNodes::writableFields)
                        .build(),
                action(
                                "SetUserProperties",
                                "Set User Properties",
                                "Changes the account of the user who is logged in.",
                                "store",
                                "email",
                                "username")
                        .onServer()
                        .ports(SchemaPorts.NEW_FIELDS)
                        .dynamicPorts(UserNodes::writableFields)
                        .build(),
                deprecated(action(
                        "VerifyEmail",
                        "Verify Email",
                        "Confirms an address with the token from a message.",
                        "verify",
                        "token",
                        "username")),
                action(
                                "SendEmailVerification",
                                "Send Email Verification",
                                "Sends the message that confirms an address.",
                                "send",
                                "email")
                        .build(),
                deprecated(action(
                        "ResetPassword",
                        "Reset Password",
                        "Sets a new password with the token from a message.",
                        "reset",
                        "token",
                        "username",
                        "newPassword")),
                action(
                                "RequestPasswordReset",
                                "Request Password Reset",
                                "Sends the message with which a password can be reset.",
                                "send",
                                "email")
                        .build());
    }

    private static NodeType deprecated(NodeType.Builder type) {
        return type.traits(Trait.DEPRECATED).build();
    }

    private static NodeType.Builder action(String name, String label, String help, String trigger, String... texts) {
        return BackendTypes.action(PREFIX + name, label, help, trigger, "success")
                .ports(Stream.of(texts).map(text -> input(text, STRING)).toList())
                .inBrowser(BackendTypes.code("users", name));
    }

    private static NodeType user() {
        return BackendTypes.failing(PREFIX + "User", "User", "Tells who is logged in, if anyone.")
                .ports(
                        input("fetch", SIGNAL),
                        SchemaPorts.NEW_FIELDS,
                        output("authenticated", BOOLEAN),
                        output("id", STRING),
                        output("username", STRING),
                        output("email", STRING))
                .signals(Plug.OUTPUT, "fetched", "changed", "loggedIn", "loggedOut", "sessionLost")
                .dynamicPorts(context -> withoutOwn(SchemaPorts.readers(context, USERS, "prop-")))
                .onServer()
                .inBrowser(BackendTypes.code("users", "User"))
                .build();
    }

    private static List<Port> writableFields(PortContext context) {
        return withoutOwn(SchemaPorts.fields(context, USERS, "prop-", Plug.INPUT)).stream()
                .filter(port -> !port.displayName().equals("emailVerified"))
                .toList();
    }

    private static List<Port> withoutOwn(List<Port> ports) {
        return ports.stream()
                .filter(port -> !OWN_FIELDS.contains(port.displayName()))
                .toList();
    }
}
