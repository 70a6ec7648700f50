<aspectj>
  <aspects>
    <aspect name="com.acme.StageTest.Stage"/>
  </aspects>
</aspectj>
