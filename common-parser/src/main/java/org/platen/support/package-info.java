/** What Platen's own drivers and commands share. Not part of the API. */
package org.platen.support;
