/**
 * Device and font descriptions. {@link org.platen.devfont.FontLibrary} finds them, and falls back
 * on built-in ones. Everything here is safe to share between threads.
 */
package org.platen.devfont;
