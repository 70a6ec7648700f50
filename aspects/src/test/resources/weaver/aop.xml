<!-- Runs the contract tests under AspectJ's weaver, with no agent of Hookweave. -->
<aspectj>
  <aspects>
    <aspect name="dev.hookweave.aspectj.Interception"/>
  </aspects>
  <weaver options="-Xlint:ignore">
    <include within="contract..*"/>
    <include within="fixtures..*"/>
    <include within="generated..*"/>
    <exclude within="fixtures.excluded..*"/>
    <!-- The weaver would report each of these that AspectJ does not accept as it stands. -->
    <exclude within="@org.aspectj.lang.annotation.Aspect *"/>
    <exclude within="contract.AspectRefusalTest..*"/>
  </weaver>
</aspectj>
