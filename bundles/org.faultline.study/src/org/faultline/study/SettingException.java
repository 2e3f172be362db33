package org.faultline.study;

/** A setting that a method does not have, or a value that it does not allow. The message is for the user. */
public final class SettingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public SettingException(String message) {
        super(message);
    }
}
