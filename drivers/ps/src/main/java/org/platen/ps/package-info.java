/** Writes PostScript and Encapsulated PostScript. */
package org.platen.ps;
