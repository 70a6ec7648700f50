<!-- Runs the contract tests under AspectJ's weaver, with no agent of Hookweave. -->
<aspectj>
  <aspects>
    <aspect name="dev.hookweave.aspectj.Interception"/>
  </aspects>
  <weaver options="-Xlint:ignore">
    <include within="contract..*"/>
    <include within="fixtures..*"/>
    <include within="generated..*"/>
    <include within="plug..*"/>
    <exclude within="fixtures.excluded..*"/>
  </weaver>
</aspectj>
