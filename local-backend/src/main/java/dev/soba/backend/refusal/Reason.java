package dev.soba.backend.refusal;

/** The kinds of refusal, each with its HTTP status and its error code in the Parse protocol. */
public enum Reason {
    NOT_FOUND(404, 101),
    WRONG_LOGIN(401, 101),
    INVALID_QUERY(400, 102),
    INVALID_TABLE(400, 103),
    INVALID_FIELD(400, 105),
    INVALID_REQUEST(400, 107),
    WRONG_TYPE(400, 111),
    TOO_LARGE(413, 116),
    FORBIDDEN(403, 119),
    INVALID_FILE_NAME(400, 122),
    INVALID_ACL(400, 123),
    TOO_SLOW(400, 124),
    INVALID_EMAIL(400, 125),
    DUPLICATE(409, 137),
    INVALID_ROLE_NAME(400, 139),
    FUNCTION_FAILED(400, 141),
    NO_FUNCTION(404, 141),
    LOGIN_NEEDED(401, 141),
    WRONG_METHOD(405, 141),
    INVALID_VALUE(400, 142),
    TOO_OFTEN(429, 155),
    USERNAME_MISSING(400, 200),
    PASSWORD_MISSING(400, 201),
    USERNAME_TAKEN(409, 202),
    EMAIL_TAKEN(409, 203),
    EMAIL_MISSING(400, 204),
    OTHER_USER(403, 206),
    INVALID_SESSION(401, 209),
    UNSUPPORTED_LOGIN(400, 252),
    INVALID_SCHEMA(400, 255);

    private final int status;
    private final int code;

    Reason(int status, int code) {
        this.status = status;
        this.code = code;
    }

    public int status() {
        return status;
    }

    public int code() {
        return code;
    }

    public RefusedException because(String message) {
        return new RefusedException(this, message);
    }
}
