import type { ContractTable } from './notation';

export const JAVA_SQL: ContractTable = {
  'java.sql': `
    BatchUpdateException < SQLException: getUpdateCounts()? getLargeUpdateCounts()?
    CallableStatement < PreparedStatement: getString(int)? getBigDecimal(int,int)? getBytes(int)?
        getDate(int)? getTime(int)? getTimestamp(int)? getObject(int)? getBigDecimal(int)? getObject(int,Map)?
        getRef(int)? getBlob(int)? getClob(int)? getArray(int)? getDate(int,Calendar?)?
        getTime(int,Calendar?)? getTimestamp(int,Calendar?)? getURL(int)? setURL(String,URL?)
        setBigDecimal(String,BigDecimal?) setString(String,String?) setBytes(String,byte[]?)
        setDate(String,Date?) setTime(String,Time?) setTimestamp(String,Timestamp?)
        setAsciiStream(String,InputStream?,int) setBinaryStream(String,InputStream?,int)
        setObject(String,Object?,int,int) setObject(String,Object?,int) setObject(String,Object?)
        setCharacterStream(String,Reader?,int) setDate(String,Date?,Calendar?) setTime(String,Time?,Calendar?)
        setTimestamp(String,Timestamp?,Calendar?) getString(String)? getBytes(String)? getDate(String)?
        getTime(String)? getTimestamp(String)? getObject(String)? getBigDecimal(String)?
        getObject(String,Map)? getRef(String)? getBlob(String)? getClob(String)? getArray(String)?
        getDate(String,Calendar?)? getTime(String,Calendar?)? getTimestamp(String,Calendar?)? getURL(String)?
        getRowId(int)? getRowId(String)? setRowId(String,RowId?) setNString(String,String?)
        setNCharacterStream(String,Reader?,long) setNClob(String,NClob?) setClob(String,Reader?,long)
        setBlob(String,InputStream?,long) setNClob(String,Reader?,long) getNClob(int)? getNClob(String)?
        setSQLXML(String,SQLXML?) getSQLXML(int)? getSQLXML(String)? getNString(int)? getNString(String)?
        getNCharacterStream(int)? getNCharacterStream(String)? getCharacterStream(int)?
        getCharacterStream(String)? setBlob(String,Blob?) setClob(String,Clob?)
        setAsciiStream(String,InputStream?,long) setBinaryStream(String,InputStream?,long)
        setCharacterStream(String,Reader?,long) setAsciiStream(String,InputStream?)
        setBinaryStream(String,InputStream?) setCharacterStream(String,Reader?)
        setNCharacterStream(String,Reader?) setClob(String,Reader?) setBlob(String,InputStream?)
        setNClob(String,Reader?) getObject(int,Class)? getObject(String,Class)?
        setObject(String,Object?,SQLType,int) setObject(String,Object?,SQLType)
    Connection: getCatalog()? getWarnings()? setClientInfo(String,String?) getClientInfo(String)? getSchema()?
        setShardingKeyIfValid(ShardingKey?,ShardingKey?,int) setShardingKeyIfValid(ShardingKey?,int)
        setShardingKey(ShardingKey?,ShardingKey?) setShardingKey(ShardingKey?)
    ConnectionBuilder: password(String?) shardingKey(ShardingKey?) superShardingKey(ShardingKey?)
    DataTruncation < SQLWarning
    DatabaseMetaData: getURL()? getProcedures(String?,String?,String?)
        getProcedureColumns(String?,String?,String?,String?) getTables(String?,String?,String?,String[]?)
        getColumns(String?,String?,String?,String?) getColumnPrivileges(String?,String?,String,String?)
        getTablePrivileges(String?,String?,String?) getBestRowIdentifier(String?,String?,String,int,boolean)
        getVersionColumns(String?,String?,String) getPrimaryKeys(String?,String?,String)
        getImportedKeys(String?,String?,String) getExportedKeys(String?,String?,String)
        getCrossReference(String?,String?,String,String?,String?,String)
        getIndexInfo(String?,String?,String,boolean,boolean) getUDTs(String?,String?,String?,int[]?)
        getSuperTypes(String?,String?,String?) getSuperTables(String?,String?,String?)
        getAttributes(String?,String?,String?,String?) getSchemas(String?,String?)
        getFunctions(String?,String?,String?) getFunctionColumns(String?,String?,String?,String?)
        getPseudoColumns(String?,String?,String?,String?)
    Driver: connect(String,Properties?)?
    PreparedStatement < Statement: setBigDecimal(int,BigDecimal?) setString(int,String?) setBytes(int,byte[]?)
        setDate(int,Date?) setTime(int,Time?) setTimestamp(int,Timestamp?)
        setAsciiStream(int,InputStream?,int) setUnicodeStream(int,InputStream?,int)
        setBinaryStream(int,InputStream?,int) setObject(int,Object?,int) setObject(int,Object?)
        setCharacterStream(int,Reader?,int) setBlob(int,Blob?) setClob(int,Clob?) getMetaData()?
        setDate(int,Date?,Calendar?) setTime(int,Time?,Calendar?) setTimestamp(int,Timestamp?,Calendar?)
        setURL(int,URL?) setNString(int,String?) setNCharacterStream(int,Reader?,long) setNClob(int,NClob?)
        setClob(int,Reader?,long) setBlob(int,InputStream?,long) setNClob(int,Reader?,long)
        setObject(int,Object?,int,int) setAsciiStream(int,InputStream?,long)
        setBinaryStream(int,InputStream?,long) setCharacterStream(int,Reader?,long)
        setAsciiStream(int,InputStream?) setBinaryStream(int,InputStream?) setCharacterStream(int,Reader?)
        setNCharacterStream(int,Reader?) setClob(int,Reader?) setBlob(int,InputStream?) setNClob(int,Reader?)
        setObject(int,Object?,SQLType,int) setObject(int,Object?,SQLType)
    ResultSet: getString(int)? getBigDecimal(int,int)? getBytes(int)? getDate(int)? getTime(int)?
        getTimestamp(int)? getAsciiStream(int)? getUnicodeStream(int)? getBinaryStream(int)?
        getString(String)? getBigDecimal(String,int)? getBytes(String)? getDate(String)? getTime(String)?
        getTimestamp(String)? getAsciiStream(String)? getUnicodeStream(String)? getBinaryStream(String)?
        getWarnings()? getObject(int)? getObject(String)? getCharacterStream(int)? getCharacterStream(String)?
        getBigDecimal(int)? getBigDecimal(String)? updateBigDecimal(int,BigDecimal?) updateString(int,String?)
        updateBytes(int,byte[]?) updateDate(int,Date?) updateTime(int,Time?) updateTimestamp(int,Timestamp?)
        updateAsciiStream(int,InputStream?,int) updateBinaryStream(int,InputStream?,int)
        updateCharacterStream(int,Reader?,int) updateObject(int,Object?,int) updateObject(int,Object?)
        updateBigDecimal(String,BigDecimal?) updateString(String,String?) updateBytes(String,byte[]?)
        updateDate(String,Date?) updateTime(String,Time?) updateTimestamp(String,Timestamp?)
        updateAsciiStream(String,InputStream?,int) updateBinaryStream(String,InputStream?,int)
        updateCharacterStream(String,Reader?,int) updateObject(String,Object?,int)
        updateObject(String,Object?) getStatement()? getObject(int,Map)? getRef(int)? getBlob(int)?
        getClob(int)? getArray(int)? getObject(String,Map)? getRef(String)? getBlob(String)? getClob(String)?
        getArray(String)? getDate(int,Calendar?)? getDate(String,Calendar?)? getTime(int,Calendar?)?
        getTime(String,Calendar?)? getTimestamp(int,Calendar?)? getTimestamp(String,Calendar?)? getURL(int)?
        getURL(String)? updateRef(int,Ref?) updateRef(String,Ref?) updateBlob(int,Blob?)
        updateBlob(String,Blob?) updateClob(int,Clob?) updateClob(String,Clob?) updateArray(int,Array?)
        updateArray(String,Array?) getRowId(int)? getRowId(String)? updateRowId(int,RowId?)
        updateRowId(String,RowId?) updateNString(int,String?) updateNString(String,String?)
        updateNClob(int,NClob?) updateNClob(String,NClob?) getNClob(int)? getNClob(String)? getSQLXML(int)?
        getSQLXML(String)? updateSQLXML(int,SQLXML?) updateSQLXML(String,SQLXML?) getNString(int)?
        getNString(String)? getNCharacterStream(int)? getNCharacterStream(String)?
        updateNCharacterStream(int,Reader?,long) updateNCharacterStream(String,Reader?,long)
        updateAsciiStream(int,InputStream?,long) updateBinaryStream(int,InputStream?,long)
        updateCharacterStream(int,Reader?,long) updateAsciiStream(String,InputStream?,long)
        updateBinaryStream(String,InputStream?,long) updateCharacterStream(String,Reader?,long)
        updateBlob(int,InputStream?,long) updateBlob(String,InputStream?,long) updateClob(int,Reader?,long)
        updateClob(String,Reader?,long) updateNClob(int,Reader?,long) updateNClob(String,Reader?,long)
        updateNCharacterStream(int,Reader?) updateNCharacterStream(String,Reader?)
        updateBinaryStream(int,InputStream?) updateAsciiStream(String,InputStream?)
        updateBinaryStream(String,InputStream?) updateCharacterStream(String,Reader?)
        updateBlob(int,InputStream?) updateBlob(String,InputStream?) updateClob(int,Reader?)
        updateClob(String,Reader?) updateNClob(int,Reader?) updateNClob(String,Reader?) getObject(int,Class)?
        getObject(String,Class)? updateObject(int,Object?,SQLType,int)
        updateObject(String,Object?,SQLType,int) updateObject(int,Object?,SQLType)
        updateObject(String,Object?,SQLType)
    SQLClientInfoException < SQLException: getFailedProperties()?
    SQLDataException < SQLException
    SQLException < java.lang.Throwable: getSQLState()? getNextException()?
    SQLFeatureNotSupportedException < SQLException
    SQLInput: readString()? readBigDecimal()? readBytes()? readDate()? readTime()? readTimestamp()?
        readCharacterStream()? readAsciiStream()? readBinaryStream()? readObject()? readRef()? readBlob()?
        readClob()? readArray()? readNClob()? readNString()? readSQLXML()? readRowId()? readObject(Class)?
    SQLIntegrityConstraintViolationException < SQLException
    SQLInvalidAuthorizationSpecException < SQLException
    SQLNonTransientConnectionException < SQLException
    SQLNonTransientException < SQLException
    SQLOutput: writeString(String?)
    SQLPermission < java.security.Permission
    SQLRecoverableException < SQLException
    SQLSyntaxErrorException < SQLException
    SQLTimeoutException < SQLException
    SQLTransactionRollbackException < SQLException
    SQLTransientConnectionException < SQLException
    SQLTransientException < SQLException
    SQLWarning < SQLException: getNextWarning()?
    SQLXML: getSource(Class?) setResult(Class?)
    Statement: getWarnings()?`,
  'javax.sql': `
    CommonDataSource: getLogWriter()? setLogWriter(PrintWriter?)
    ConnectionEvent: getSQLException()?
    ConnectionPoolDataSource < CommonDataSource
    DataSource < CommonDataSource
    PooledConnectionBuilder: password(String?) shardingKey(ShardingKey?) superShardingKey(ShardingKey?)
    RowSet < java.sql.ResultSet: setUrl(String?) setDataSourceName(String?) getCommand()? setCommand(String?)
    RowSetInternal: getConnection()?
    XAConnectionBuilder: password(String?) shardingKey(ShardingKey?) superShardingKey(ShardingKey?)
    XADataSource < CommonDataSource`,
};
