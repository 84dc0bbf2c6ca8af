namespace SbmlTools.Documents;

/// <summary>How far the comparison of typed objects speaks for a <see cref="Detail"/>.</summary>
internal enum Coverage
{
    /// <summary>No typed object has it, so a change to it is always reported.</summary>
    None,

    /// <summary>Its owner has it, so a change is reported only if none was found in the owner.</summary>
    ByOwner,

    /// <summary>
    /// It changes along with much else, as the markup of a diagram does, so a change is reported only if
    /// nothing else differs.
    /// </summary>
    ByDocument,

    /// <summary>
    /// The two files state it in different ways, so only their typed objects can be compared.
    /// </summary>
    Whole,
}
