"""From a mixing rule to the roots and fugacities of any composition."""
