/**
 * Datagrams between boxes, as docs/links.md lays them out. Only {@code UdpCarrier} touches a
 * socket, and it opens none beyond loopback without a key. A datagram that is refused changes
 * nothing but a count.
 */
@NullMarked
package lineside.app.link;

import org.jspecify.annotations.NullMarked;
