/**
 * Files as bytes and text: reading any encoding that an editor saves, writing atomically, and reporting warnings
 * and write failures to the user.
 */
package dev.steertune.simulator.spi.io;
