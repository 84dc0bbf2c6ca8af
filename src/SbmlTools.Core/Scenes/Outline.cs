using SbmlTools.Geometry;

namespace SbmlTools.Scenes;

/// <summary>
/// The geometry of a path. Boxes and ellipses stay what they are, so that a vector editor can resize them.
/// </summary>
internal abstract record Outline(Box Bounds);

internal sealed record BoxOutline(Box Bounds, double RadiusX, double RadiusY) : Outline(Bounds);

internal sealed record EllipseOutline(Box Bounds) : Outline(Bounds);

internal sealed record CurveOutline(Curve Curve, bool IsClosed) : Outline(Curve.Bounds);
