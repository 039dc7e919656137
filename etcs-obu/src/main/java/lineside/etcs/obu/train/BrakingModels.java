package lineside.etcs.obu.train;

/** The pre-programmed brake models that make a train a gamma train (3.13.2.2.3). */
public record BrakingModels(
    ByCombination<EmergencyBrake> emergency, ByCombination<ServiceBrake> service) {}
