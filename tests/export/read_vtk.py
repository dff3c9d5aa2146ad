"""Prints, as JSON, what VTK's own reader finds in a .vti file, or in each one that a .pvd lists."""

import json
import sys
from pathlib import Path
from xml.etree import ElementTree

from vtkmodules.vtkFiltersTensor import vtkTensorPrincipalInvariants
from vtkmodules.vtkIOXML import vtkXMLImageDataReader


def arrays(data):
    found = (data.GetArray(i) for i in range(data.GetNumberOfArrays()))
    return {a.GetName(): [a.GetTuple(i) for i in range(a.GetNumberOfTuples())] for a in found}


def centre(image, cell):
    bounds = image.GetCell(cell).GetBounds()
    return [(bounds[2 * axis] + bounds[2 * axis + 1]) / 2 for axis in range(3)]


def read(path):
    reader = vtkXMLImageDataReader()
    reader.SetFileName(str(path))
    # The principal stresses show how VTK understands the order of the six components.
    principal = vtkTensorPrincipalInvariants()
    principal.SetInputConnection(reader.GetOutputPort())
    principal.GetCellDataArraySelection().EnableArray("stress")
    principal.Update()
    image = principal.GetOutput()
    cells = arrays(image.GetCellData())
    cells["position"] = [centre(image, i) for i in range(image.GetNumberOfCells())]
    points = arrays(image.GetPointData())
    points["position"] = [image.GetPoint(i) for i in range(image.GetNumberOfPoints())]
    return {"field": arrays(image.GetFieldData()), "points": points, "cells": cells}


def read_series(path):
    # The reader of .pvd files is part of ParaView, not of VTK.
    entries = ElementTree.parse(path).findall("./Collection/DataSet")
    return [
        {"timestep": float(entry.get("timestep")), **read(path.parent / entry.get("file"))}
        for entry in entries
    ]


given = Path(sys.argv[1])
json.dump(read_series(given) if given.suffix == ".pvd" else read(given), sys.stdout)
