namespace SbmlTools.Commands;

/// <summary>A picture that is ready to be written.</summary>
/// <param name="Undrawn">What could not be drawn.</param>
/// <param name="Save">Writes the picture to a path. It may be called once.</param>
internal sealed record DrawnFile(SbmlList<SbmlDiagnostic> Undrawn, Action<string> Save);
