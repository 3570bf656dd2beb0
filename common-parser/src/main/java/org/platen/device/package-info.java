/**
 * What a driver's author needs. Implement {@link org.platen.device.Driver} and {@link
 * org.platen.device.Device}, and name the driver as a service of the first.
 */
package org.platen.device;
