package lineside.maps;

/**
 * The Crossed VIP Message of C20 (TAURO 11.4.1.1.2).
 *
 * @param timeS when the front end was at the VIP, which is earlier than the message
 * @param reversing whether the train backed over it
 */
public record CrossedVip(double timeS, Vip vip, boolean reversing) {}
