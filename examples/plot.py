"""Plots a stress–strain curve and a microstructure: Set 1, compression along a with free sides.

It needs omegalab and matplotlib. Usage: python plot.py [PICTURE [ELEMENTS]]
"""

import sys

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.colors import to_rgb
from matplotlib.patches import Patch

import omegalab

picture = sys.argv[1] if len(sys.argv) > 1 else "omegalab.png"
elements = int(sys.argv[2]) if len(sys.argv) > 2 else 16
case = {"loading": {"preset": "set1"}, "simulation": {"elements": elements, "seed": 2}}

# Keep the fields from part of the way through, and then finish the run.
run = omegalab.Simulation(case)
while run.state["c"] < 0.5 and not run.step():
    pass
state, fields = run.state, run.fields()
history = run.run().history()

figure, (left, right) = plt.subplots(1, 2, figsize=(10, 4.2), layout="constrained")

# Tension is positive, so the compressive stress is −σ11.
points = omegalab.curve(case)["points"]
load = np.array([point["load"] for point in points])
stress = np.array([point["stress"] for point in points])
left.plot(100 * load, -stress[:, 0, 0], "--", color="0.45", label="uniform crystal")
left.plot(100 * history["load"], -history["stress"][:, 0, 0], label="simulation")
left.plot(100 * state["load"], -state["stress"][0][0], "ko", label="state on the right")
left.set(xlabel="Compression along axis 1 (%)", ylabel="−σ₁₁ (GPa)", title="Stress and strain")
left.legend()

# Fields are indexed [x, y, z], but imshow takes [y, x].
phases = {"α": "0.9", "ω, variant 1": "C1", "ω, variant 2": "C0", "ω, variant 3": "C2"}
variants = fields["fractions"][:, :, elements // 2].swapaxes(0, 1)
shares = np.dstack([1 - variants.sum(axis=-1), variants])
colours = shares @ np.array([to_rgb(colour) for colour in phases.values()])
right.imshow(colours.clip(0, 1), origin="lower", extent=(0, 1, 0, 1))
right.set(xlabel="Axis 1", ylabel="Axis 2", title=f"Middle section at {state['c']:.0%} ω")
patches = [Patch(color=colour, label=name) for name, colour in phases.items()]
right.legend(handles=patches, loc="upper left", bbox_to_anchor=(1, 1))

figure.savefig(picture, dpi=150)
print(f"Wrote {picture}")
