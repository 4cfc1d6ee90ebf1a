"""How strong a pass is: faults are planted in the reference, and the conformance cases must catch them."""
