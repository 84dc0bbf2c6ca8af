namespace SbmlTools.Commands;

/// <summary>What a cmdlet does about a model that has submodels.</summary>
internal enum SubmodelUse
{
    /// <summary>Nothing, since it works on the file as a whole.</summary>
    None,

    /// <summary>It sees the main model alone, and warns of that.</summary>
    Warn,

    /// <summary>It works on the flat model.</summary>
    Flatten,

    /// <summary>
    /// It lays out the flat model. With a chosen layout, or where there is a diagram and no flat model can be
    /// made, it works on the document as it is, and warns.
    /// </summary>
    Arrange,

    /// <summary>
    /// The same as <see cref="Arrange"/>, but it needs a diagram that shows the whole flat model.
    /// </summary>
    Draw,
}
